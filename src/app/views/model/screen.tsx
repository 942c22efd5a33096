import { type Module, titleOf } from '../../../project/project';
import { useRoute } from '../../store/route';
import { makeEditable } from './modules/module-actions';
import { loadRailway, useGraph, useModule } from './open-module';
import { PageLinks, usePage } from './pages';
import './model.css';
import './modules/modules.css';
import { ReactFlowProvider } from '@xyflow/react';
import { Lock, Pencil, Plus, Shapes } from 'lucide-react';
import { type ReactNode, Suspense, useDeferredValue, useEffect } from 'react';
import { identity } from '../../store/identity';
import { Button } from '../../ui/button';
import { Tabs } from '../../ui/tabs';
import { Empty, Workspace } from '../../ui/workspace';
import { Editor } from './canvas/editor';
import { createDiagram } from './commands/model-actions';
import { Inspector } from './inspector/inspector';
import { ModuleList } from './list/module-list';
import { useList } from './list/state';
import { TermTree } from './list/term-tree';
import { goToDefinition, lineageOf, useSelection } from './session';
import { Toolbar } from './toolbar';

const LISTS = [
  { value: 'diagrams', label: 'Diagrams' },
  { value: 'terms', label: 'Terms' },
] as const;

function Lists() {
  const list = useList((state) => state.list);
  return (
    <Tabs label="What to list" value={list} tabs={LISTS} onChange={(next) => useList.setState({ list: next })}>
      {list === 'diagrams' ? <ModuleList /> : <TermTree />}
      <PageLinks />
    </Tabs>
  );
}

function NoDiagram({ module }: { readonly module: Module }) {
  if (module.kind === 'bundled') return <Empty title="Loading the railway model…" />;
  if (module.kind === 'attached') {
    const draw = (
      <Button variant="primary" icon={Pencil} onClick={() => makeEditable(module)}>
        Make editable
      </Button>
    );
    return (
      <Empty icon={Lock} title={`${titleOf(module)} is read only`} actions={draw}>
        Its terms are under Terms, and its axioms count in the checks. Making it editable draws its diagrams, and
        changes nothing that it says.
      </Empty>
    );
  }
  const add = (
    <Button variant="primary" icon={Plus} onClick={createDiagram}>
      New diagram
    </Button>
  );
  return (
    <Empty icon={Shapes} title="No diagrams" actions={add}>
      Start one, or open a GRAPHOL or OWL file.
    </Empty>
  );
}

function Work() {
  const { diagram, items } = useSelection();
  const module = useModule();
  const page = usePage();
  const { term, diagram: named, module: namedModule } = useRoute((route) => route.params);
  const needsRailway = useGraph()
    .closureOf(module)
    .some(({ kind }) => kind === 'bundled');
  useEffect(() => {
    if (needsRailway) loadRailway();
  }, [needsRailway]);
  // Another view knows a term, but not where it is drawn.
  const sought = !named && !namedModule ? term : undefined;
  useEffect(() => {
    if (sought) goToDefinition(sought, undefined, { replace: true });
  }, [sought]);
  if (sought) return null;
  if (page)
    return (
      <Suspense>
        <page.Content key={module.id} />
      </Suspense>
    );
  if (!diagram) return <NoDiagram module={module} />;
  return (
    <ReactFlowProvider key={identity(lineageOf(diagram))}>
      <Toolbar diagram={diagram} />
      <Editor diagram={diagram} items={items} />
    </ReactFlowProvider>
  );
}

/** Leaves the first frame to the canvas. */
function Later({ children }: { readonly children: ReactNode }) {
  return useDeferredValue(true, false) && children;
}

export function Screen() {
  return (
    <Workspace
      list={
        <Later>
          <Lists />
        </Later>
      }
      inspector={
        <Later>
          <Inspector />
        </Later>
      }
    >
      <Work />
    </Workspace>
  );
}
