import './model.css';
import { ReactFlowProvider } from '@xyflow/react';
import { Plus, Shapes } from 'lucide-react';
import { type ReactNode, useDeferredValue, useState } from 'react';
import { identity } from '../../store/identity';
import { Button } from '../../ui/button';
import { Tabs } from '../../ui/tabs';
import { Empty, Workspace } from '../../ui/workspace';
import { Editor } from './canvas/editor';
import { createDiagram } from './commands/model-actions';
import { Inspector } from './inspector/inspector';
import { DiagramList } from './list/diagram-list';
import { TermTree } from './list/term-tree';
import { lineageOf, useSelection } from './session';
import { Toolbar } from './toolbar';

const LISTS = [
  { value: 'diagrams', label: 'Diagrams' },
  { value: 'terms', label: 'Terms' },
] as const;

function Lists() {
  const [list, setList] = useState<(typeof LISTS)[number]['value']>('diagrams');
  return (
    <Tabs label="What to list" value={list} tabs={LISTS} onChange={setList}>
      {list === 'diagrams' ? <DiagramList /> : <TermTree />}
    </Tabs>
  );
}

function Work() {
  const { diagram, items } = useSelection();
  if (!diagram) {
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
