import {
  AlignCenterHorizontal,
  AlignCenterVertical,
  AlignEndHorizontal,
  AlignEndVertical,
  AlignHorizontalDistributeCenter,
  AlignStartHorizontal,
  AlignStartVertical,
  AlignVerticalDistributeCenter,
  ArrowLeftRight,
  CornerDownRight,
  Minus,
  WandSparkles,
} from 'lucide-react';
import { refuse } from '../../../../base/result';
import { align, distribute } from '../../../../graphol/edit/arrange';
import { changeEdge, kindsLike, reversed, setKind } from '../../../../graphol/edit/items';
import { applyPatch } from '../../../../graphol/edit/patch';
import { rightAngle } from '../../../../graphol/edit/right-angles';
import { straighten } from '../../../../graphol/edit/routes';
import {
  type DiagramEdge,
  type DiagramNode,
  type EdgeKind,
  isTermNode,
  type NodeKind,
} from '../../../../graphol/model';
import { EDGE_KINDS } from '../../../../graphol/notation/edge-kinds';
import { boundsOf, grown } from '../../../../graphol/notation/geometry';
import { NODE_KINDS } from '../../../../graphol/notation/node-kinds';
import { boxOfItems } from '../../../../graphol/picture/scene';
import { joinedTo, wiringOf } from '../../../../graphol/wiring';
import { withProgress } from '../../../store/jobs';
import type { Action, MenuEntry } from '../../../ui/menu';
import { runTask } from '../../../worker/run-task';
import { camera } from '../canvas/camera';
import { currentModule, isReadOnly } from '../open-module';
import { currentSelection, draw, select, useEditor } from '../session';
import { canPaste, copySelection, duplicateSelection, pasteText } from './clipboard';
import { askToConnect } from './connect-dialog';
import { deleteSelection } from './deletion';
import { hasText, NODE_KEYS, placeNode, startNaming } from './place';
import { quickActions } from './quick-actions';
import { termActions } from './term-actions';

/** The selection, or the whole diagram if that is less than two nodes. */
async function tidySelection(): Promise<void> {
  const { diagram, items: chosen } = currentSelection();
  if (!diagram) return;
  const whole = chosen.filter(wiringOf(diagram).node).length < 2;
  const items = whole ? diagram.nodes.map(({ id }) => id) : chosen;
  const input = { module: currentModule().id, diagram: diagram.id, items, style: useEditor.getState().style };
  const patch = await withProgress('Tidying', (controls) => runTask('model', 'tidyItems', input, controls));
  if (!patch) return;
  const done = draw('Tidy', (current) =>
    current === diagram ? applyPatch(current, patch) : refuse('The diagram changed meanwhile. Tidy it again.'),
  );
  if (done) camera.current?.fit(grown(boundsOf(patch.nodes), 40));
}

export function arrangeActions(items: readonly string[], nodes: number): Action[] {
  const aligning = [
    ['left', AlignStartVertical, 'x', -1],
    ['centres', AlignCenterVertical, 'x', 0],
    ['right', AlignEndVertical, 'x', 1],
    ['top', AlignStartHorizontal, 'y', -1],
    ['middles', AlignCenterHorizontal, 'y', 0],
    ['bottom', AlignEndHorizontal, 'y', 1],
  ] as const;
  const spreading = [
    ['across', AlignHorizontalDistributeCenter, 'x'],
    ['down', AlignVerticalDistributeCenter, 'y'],
  ] as const;
  return [
    ...aligning.map(([name, icon, axis, side]) => ({
      label: `Align ${name}`,
      icon,
      run: () => draw('Align', (diagram) => align(diagram, items, axis, side)),
    })),
    ...spreading.map(([name, icon, axis]) => ({
      label: `Distribute ${name}`,
      icon,
      disabled: nodes < 3,
      run: () => draw('Distribute', (diagram) => distribute(diagram, items, axis)),
    })),
  ];
}

export const routeActions = (items: readonly string[]): Action[] => [
  {
    label: 'Right angles',
    icon: CornerDownRight,
    keys: 'L',
    run: () => draw('Right angles', (diagram) => rightAngle(diagram, items)),
  },
  {
    label: 'Straighten',
    icon: Minus,
    keys: 'Shift+L',
    run: () => draw('Straighten', (diagram) => straighten(diagram, items)),
  },
];

export const TIDY: Action = { label: 'Tidy', icon: WandSparkles, keys: 'Shift+T', run: tidySelection };

export const changeNodeKind = (node: DiagramNode, kind: NodeKind) =>
  draw('Change kind', (diagram) => setKind(diagram, node, kind));
export const changeEdgeKind = (edge: DiagramEdge, kind: EdgeKind) =>
  draw('Change kind', (diagram) => changeEdge(diagram, { ...edge, kind }));

export const reverseAction = (edge: DiagramEdge): Action => ({
  label: 'Reverse',
  icon: ArrowLeftRight,
  keys: 'Shift+R',
  run: () => draw('Reverse edge', (diagram) => changeEdge(diagram, reversed(edge))),
});

const nodeEntries = (node: DiagramNode): MenuEntry[] => [
  ...(isTermNode(node) ? quickActions(node, node) : []),
  ...(isTermNode(node) ? termActions(node) : []),
  { label: 'Connect to…', keys: 'E', run: () => askToConnect(node) },
  'separator',
  ...(hasText(node)
    ? [{ label: isTermNode(node) ? 'Rename' : 'Edit', keys: 'Enter', run: () => startNaming(node) }]
    : []),
  ...(kindsLike(node).length > 1
    ? [
        {
          label: 'Change to',
          entries: kindsLike(node).map((kind) => ({
            label: NODE_KINDS[kind].title,
            checked: kind === node.kind,
            run: () => changeNodeKind(node, kind),
          })),
        },
      ]
    : []),
];

const edgeEntries = (edge: DiagramEdge): MenuEntry[] => [
  {
    label: 'Change to',
    entries: (Object.keys(EDGE_KINDS) as EdgeKind[]).map((kind) => ({
      label: EDGE_KINDS[kind].title,
      checked: kind === edge.kind,
      run: () => changeEdgeKind(edge, kind),
    })),
  },
  reverseAction(edge),
  { label: 'Go to its start', keys: '[', run: () => select([edge.source]) },
  { label: 'Go to its end', keys: ']', run: () => select([edge.target]) },
];

function copyToSystem(): void {
  const text = copySelection();
  // Where the browser refuses, the clip can still be pasted from the menu.
  if (text) navigator.clipboard?.writeText(text).catch(() => undefined);
}

/** All that can be done to the selection. The menu and the keys both read this. */
export function selectionEntries(): MenuEntry[] {
  const { diagram, items } = currentSelection();
  if (!diagram || items.length === 0) return [];
  const wiring = wiringOf(diagram);
  const nodes = items.filter(wiring.node).length;
  const only = items.length === 1 ? (items[0] ?? '') : '';
  const [node, edge] = [wiring.node(only), wiring.edge(only)];
  if (isReadOnly()) {
    const term = node && isTermNode(node) ? termActions(node) : [];
    return [...term, ...(nodes > 0 ? [{ label: 'Copy', keys: 'Ctrl+C', run: copyToSystem }] : [])];
  }
  const copying = [
    { label: 'Copy', keys: 'Ctrl+C', run: copyToSystem },
    { label: 'Duplicate', keys: 'Ctrl+D', run: duplicateSelection },
  ];
  return [
    ...(node ? nodeEntries(node) : []),
    ...(edge ? edgeEntries(edge) : []),
    ...(nodes > 1 ? [TIDY, { label: 'Arrange', entries: arrangeActions(items, nodes) }] : []),
    ...routeActions(items),
    'separator' as const,
    { label: 'Select all that is joined', keys: 'Shift+E', run: () => select(joinedTo(diagram, items)) },
    ...(nodes > 0 ? copying : []),
    { label: 'Delete', keys: 'Delete', run: deleteSelection },
  ].map((entry) => (typeof entry === 'object' && 'icon' in entry ? { ...entry, icon: undefined } : entry));
}

export function zoomActions(): Action[] {
  const { diagram, items } = currentSelection();
  return [
    { label: 'Zoom in', keys: '+', run: () => camera.current?.zoomBy(1.25) },
    { label: 'Zoom out', keys: '-', run: () => camera.current?.zoomBy(0.8) },
    { label: 'Zoom to 100%', keys: 'Shift+0', run: () => camera.current?.zoomTo(1) },
    { label: 'Zoom to fit', keys: 'Shift+1', run: () => camera.current?.fit() },
    {
      label: 'Zoom to selection',
      keys: 'Shift+2',
      disabled: items.length === 0,
      run: () => camera.current?.fit(diagram && boxOfItems(diagram, items)),
    },
  ];
}

function selectAll(): void {
  const { nodes = [], edges = [] } = currentSelection().diagram ?? {};
  select([...nodes, ...edges].map(({ id }) => id));
}

const SELECT_ALL = { label: 'Select all', keys: 'Ctrl+A', run: selectAll };

export const viewActions = (): Action[] => [SELECT_ALL, TIDY, ...zoomActions()];

export function contextEntries(): MenuEntry[] {
  if (currentSelection().items.length > 0) return selectionEntries();
  if (isReadOnly()) return [SELECT_ALL, 'separator', ...zoomActions()];
  const at = camera.current?.spot();
  const adding = (Object.keys(NODE_KINDS) as NodeKind[]).map((kind) => ({
    label: NODE_KINDS[kind].title,
    keys: NODE_KEYS[kind],
    run: () => placeNode(kind, at),
  }));
  return [
    { label: 'Add', entries: adding },
    { label: 'Paste', keys: 'Ctrl+V', disabled: !canPaste(), run: () => pasteText(undefined, at) },
    SELECT_ALL,
    { ...TIDY, icon: undefined },
    'separator',
    ...zoomActions(),
  ];
}
