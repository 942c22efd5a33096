import { MousePointer2 } from 'lucide-react';
import type { EdgeKind, NodeKind } from '../../../../graphol/model';
import { EDGE_KINDS, isEdgeKind } from '../../../../graphol/notation/edge-kinds';
import { NODE_KINDS } from '../../../../graphol/notation/node-kinds';
import { Glyph } from '../../../diagram/marks';
import { Button, IconButton } from '../../../ui/button';
import { Menu } from '../../../ui/menu';
import { NODE_KEYS, placeNode } from '../commands/place';
import { useEditor } from '../session';

/** The type of what is dragged onto the canvas: a kind of node, and after a space the IRI if it is a term. */
export const DRAGGED = 'application/x-railgraph-node';

const KINDS = Object.keys(NODE_KINDS) as NodeKind[];
const OPERATORS_FROM = KINDS.indexOf('intersection');

export function Palette() {
  const tool = useEditor((editor) => editor.tool);
  const take = (next: typeof tool) => useEditor.setState({ tool: next === tool ? undefined : next });
  const operators = KINDS.slice(OPERATORS_FROM);
  const operator = operators.find((kind) => kind === tool);
  const edge = tool && isEdgeKind(tool) ? tool : undefined;
  return (
    <div className="palette floating" role="toolbar" aria-label="Palette" aria-orientation="vertical">
      <IconButton icon={MousePointer2} label="Select" keys="Esc" aria-pressed={!tool} onClick={() => take(undefined)} />
      {KINDS.slice(0, OPERATORS_FROM).map((kind) => (
        <Button
          key={kind}
          variant="quiet"
          className="icon"
          aria-label={NODE_KINDS[kind].title}
          title={`${NODE_KINDS[kind].title} (${NODE_KEYS[kind]}): ${NODE_KINDS[kind].meaning}`}
          aria-pressed={tool === kind}
          draggable
          onDragStart={(event) => event.dataTransfer.setData(DRAGGED, kind)}
          // A click that came from the keyboard has no pointer to follow.
          onClick={(event) => (event.detail === 0 ? placeNode(kind) : take(kind))}
        >
          <Glyph kind={kind} />
        </Button>
      ))}
      <Menu
        entries={operators.map((kind) => ({
          label: NODE_KINDS[kind].title,
          detail: NODE_KINDS[kind].word,
          keys: NODE_KEYS[kind],
          run: () => take(kind),
        }))}
      >
        <Button
          variant="quiet"
          className="icon more"
          aria-label="Operators"
          title="Operators: and, or, not, inverse, chain, key"
          aria-pressed={!!operator}
        >
          <Glyph kind={operator ?? 'union'} />
        </Button>
      </Menu>
      <Menu
        entries={(Object.keys(EDGE_KINDS) as EdgeKind[]).map((kind) => ({
          label: EDGE_KINDS[kind].title,
          checked: tool === kind,
          run: () => take(kind),
        }))}
      >
        <Button
          variant="quiet"
          className="icon more"
          aria-label="Edges"
          title="Choose the kind of the next edge. Dragging from a node’s dot chooses for you."
          aria-pressed={!!edge}
        >
          <Glyph kind={edge ?? 'inclusion'} />
        </Button>
      </Menu>
    </div>
  );
}
