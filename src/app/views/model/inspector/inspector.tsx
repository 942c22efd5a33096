import { isTermNode } from '../../../../graphol/model';
import { termsOf } from '../../../../graphol/terms/usage';
import { wiringOf } from '../../../../graphol/wiring';
import { useProject } from '../../../store/project';
import { useRoute } from '../../../store/route';
import { useSelection } from '../session';
import { importedBy } from '../vocabulary';
import { DiagramPanel } from './diagram-panel';
import { EdgePanel } from './edge-panel';
import { GroupPanel } from './group-panel';
import { NodePanel } from './node-panel';
import { TermPanel } from './term-panel';

function Panel() {
  const { diagram, items } = useSelection();
  const iri = useRoute(({ params }) => params.term);
  const model = useProject((project) => project.model);
  const imports = useProject((project) => project.imports);
  const [first = ''] = items;
  const [node, edge] = diagram ? [wiringOf(diagram).node(first), wiringOf(diagram).edge(first)] : [];
  if (node && isTermNode(node) && (items.length === 1 || node.iri === iri))
    return <TermPanel key={node.iri} term={node} node={node} />;
  const term =
    iri && items.length === 0 && [...termsOf(model), ...importedBy(imports).terms].find((each) => each.iri === iri);
  if (term) return <TermPanel key={iri} term={term} />;
  if (!diagram || items.length === 0) return <DiagramPanel key={diagram?.id} diagram={diagram} />;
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
