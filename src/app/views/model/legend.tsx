import { sizeFor } from '../../../graphol/draw/sketch';
import type { EdgeKind, Flag, NodeKind } from '../../../graphol/model';
import { EDGE_KINDS } from '../../../graphol/notation/edge-kinds';
import { NODE_KINDS } from '../../../graphol/notation/node-kinds';
import { nodeMarks } from '../../../graphol/picture/node-marks';
import { Glyph, Marks } from '../../diagram/marks';
import { Dialog, showDialog } from '../../ui/dialog';
import { NODE_KEYS } from './commands/place';

const RIMS: readonly (readonly [Flag, string, string])[] = [
  ['functional', 'Double rim', 'Functional: a thing has at most one.'],
  ['inverseFunctional', 'Solid rim', 'Inverse functional: at most one thing has each.'],
];

const GESTURES = [
  ['Connect', 'Drag from a dot beside a node, or E'],
  ['Rename', 'Double-click, or Enter'],
  ['Select several', 'Drag a box, or Shift-click'],
  ['Pan', 'Scroll, or drag with Space or the middle button'],
  ['Zoom', 'Ctrl and scroll, or + and −. Shift+1 fits'],
  ['Bend an edge', 'Drag it. L makes right angles'],
  ['Move without snapping', 'Hold Alt once the drag has begun'],
  ['Move a label', 'Drag it; with Alt if it is inside its node'],
  ['All commands', 'Right-click'],
];

function Rim({ flag }: { readonly flag: Flag }) {
  const content = { kind: 'role', iri: '' } as const;
  const look = { nameOf: () => '', flagsOf: () => [flag], isRetired: () => false };
  return (
    <svg className="glyph graphol" viewBox="-36 -28 72 56" strokeWidth={2} aria-hidden>
      <Marks marks={nodeMarks({ id: '', x: 0, y: 0, ...content, ...sizeFor(content) }, look)} />
    </svg>
  );
}

function Borrowed() {
  const { outline } = NODE_KINDS.concept;
  return (
    <svg className="glyph graphol" viewBox="-11 -9 22 18" aria-hidden>
      <Marks marks={[{ path: outline.path(20, 10), fill: 'paper', stroke: 'ink', dash: '3 2' }]} />
    </svg>
  );
}

export const showLegend = (): void =>
  showDialog((close) => (
    <Dialog title="Legend and keys" onClose={close} wide>
      <div className="legend">
        <h3>Nodes</h3>
        {(Object.keys(NODE_KINDS) as NodeKind[]).map((kind) => (
          <p key={kind}>
            <Glyph kind={kind} />
            <span>
              <b>{NODE_KINDS[kind].title}</b> {NODE_KINDS[kind].word && `(${NODE_KINDS[kind].word})`}{' '}
              <span className="muted">{NODE_KINDS[kind].meaning}</span>
            </span>
            {NODE_KEYS[kind] && <kbd>{NODE_KEYS[kind]}</kbd>}
          </p>
        ))}
        {RIMS.map(([flag, title, meaning]) => (
          <p key={flag}>
            <Rim flag={flag} />
            <span>
              <b>{title}</b> <span className="muted">{meaning}</span>
            </span>
          </p>
        ))}
        <p>
          <Borrowed />
          <span>
            <b>Dashed outline</b> <span className="muted">A term that is borrowed from another module.</span>
          </span>
        </p>
        <h3>Edges</h3>
        {(Object.keys(EDGE_KINDS) as EdgeKind[]).map((kind) => (
          <p key={kind}>
            <Glyph kind={kind} />
            <span>
              <b>{EDGE_KINDS[kind].title}</b> <span className="muted">{EDGE_KINDS[kind].meaning}</span>
            </span>
          </p>
        ))}
        <h3>On the canvas</h3>
        {GESTURES.map(([what, how]) => (
          <p key={what}>
            <span>
              <b>{what}</b> <span className="muted">{how}</span>
            </span>
          </p>
        ))}
      </div>
    </Dialog>
  ));
