import { isTermNode } from '../../../../graphol/model';
import { wiringOf } from '../../../../graphol/wiring';
import { outlineOf } from '../../../../project/module-content';
import { useRoute } from '../../../store/route';
import { useGraph, useModule } from '../open-module';
import { IMPORT_MAP, useSelection } from '../session';
import { DiagramPanel } from './diagram-panel';
import { EdgePanel } from './edge-panel';
import { GroupPanel } from './group-panel';
import { ModulePanel } from './module-panel';
import { NodePanel } from './node-panel';
import { Reading } from './sentences';
import { TermPanel } from './term-panel';

function Panel() {
  const { diagram, items } = useSelection();
  const iri = useRoute(({ params }) => params.term);
  const page = useRoute(({ params }) => params.page);
  const graph = useGraph();
  const module = useModule();
  if (page === IMPORT_MAP) return <ModulePanel />;
  const [first = ''] = items;
  const [node, edge] = diagram ? [wiringOf(diagram).node(first), wiringOf(diagram).edge(first)] : [];
  if (node && isTermNode(node) && (items.length === 1 || node.iri === iri))
    return <TermPanel key={node.iri} term={node} node={node} />;
  const term =
    iri &&
    items.length === 0 &&
    [module, ...graph.inForce].flatMap((each) => outlineOf(each).terms).find((each) => each.iri === iri);
  if (term) return <TermPanel key={iri} term={term} />;
  if (page) return <ModulePanel />;
  if (!diagram || items.length === 0) return <DiagramPanel key={`${module.id} ${diagram?.id}`} diagram={diagram} />;
  if (module.kind !== 'drawn') return <Reading diagram={diagram} items={items} />;
  if (items.length > 1) return <GroupPanel diagram={diagram} items={items} />;
  if (node) return <NodePanel key={first} diagram={diagram} node={node} />;
  return edge && <EdgePanel key={first} diagram={diagram} edge={edge} />;
}

export function Inspector() {
  return (
    <div className="scroll model-inspector">
      <Panel />
    </div>
  );
}
