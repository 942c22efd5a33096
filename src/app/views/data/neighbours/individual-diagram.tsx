import { ReactFlowProvider } from '@xyflow/react';
import { useEffect, useEffectEvent, useMemo, useRef, useState } from 'react';
import { counted } from '../../../../base/wording';
import type { Part } from '../../../../graphol/assertions/plan';
import { lookOfPlan, type Notation } from '../../../../graphol/assertions/shapes';
import { boundsOf } from '../../../../graphol/notation/geometry';
import { individualId, planOf } from '../../../../project/forms/diagram-plan';
import { folded, MOST_LINKS, neighbourhoodOf, type Step, unfoldingSteps } from '../../../../project/forms/unfolding';
import { nameIn } from '../../../../project/names';
import type { Graph } from '../../../../rdf/graph';
import type { Term } from '../../../../rdf/term';
import { Surface } from '../../../diagram/surface';
import { notify } from '../../../store/notices';
import { preference } from '../../../store/preferences';
import { useProject } from '../../../store/project';
import { Button } from '../../../ui/button';
import { Empty } from '../../../ui/workspace';
import type { Stop } from './captions';
import { focusHandle, Handles } from './handles';
import { SelectionBar } from './selection-bar';
import { Toolbar, type Zoom, zoomByKey } from './toolbar';
import { firstView, useCamera } from './use-camera';
import { type Picture, usePicture } from './use-picture';
import './neighbours.css';

interface DiagramProps {
  readonly centre: Term;
  readonly schema: Graph;
}

interface Selection {
  /** The id of what is selected, then of what takes its place if it leaves the diagram. */
  readonly ids: readonly string[];
  /** The ids of the parts to hold still when the diagram changes, the best first. */
  readonly anchors: readonly string[];
}

/** What the view does once the user's last change is laid out. An edit of the data does not move it. */
type FollowUp = 'show-added' | 'select-added' | 'show-all';

const FULL = `The diagram is full at ${counted(MOST_LINKS, 'link')}. Fold something, or start from a neighbour.`;
const notationChoice = preference('data-notation');

/** What was unfolded around each individual, so that it is there again after a visit to a form or to the model. */
const stepsAround = new Map<Term, readonly Step[]>();

function selectionOf(stop: Stop, parts: readonly Part[]): Selection {
  const ids = stop.owner ? [stop.id, stop.owner] : [stop.id];
  if (stop.kind !== 'gap') return { ids, anchors: ids };
  // The links of a gap come where the gap is now, so it is the part above it that must stay.
  const above = parts.slice(0, parts.indexOf(stop)).findLast(({ column }) => column === stop.column);
  return { ids, anchors: above ? [above.id, stop.owner] : [stop.owner] };
}

/** An individual with its classes, values and links, as a GRAPHOL diagram that unfolds by a click. */
export function IndividualDiagram(props: DiagramProps) {
  return (
    <ReactFlowProvider>
      <Explorer {...props} />
    </ReactFlowProvider>
  );
}

function Explorer({ centre, schema }: DiagramProps) {
  const data = useProject((project) => project.data);
  const [steps, setSteps] = useState(stepsAround.get(centre) ?? []);
  const [notation, setNotation] = useState<Notation>(notationChoice.read() === 'simple' ? 'simple' : 'full');
  const centreId = individualId(centre);
  const [selection, setSelection] = useState<Selection>({ ids: [], anchors: [] });
  const frame = useRef<HTMLDivElement>(null);
  const camera = useCamera(frame);

  const sources = useMemo(() => ({ data, schema }), [data, schema]);
  const neighbourhood = useMemo(() => neighbourhoodOf(centre, steps, sources), [centre, steps, sources]);
  const plan = useMemo(() => planOf(neighbourhood, sources), [neighbourhood, sources]);
  const { picture, isBusy, failure, retry } = usePicture(plan, notation, [...selection.anchors, centreId]);
  const look = useMemo(() => picture && lookOfPlan(picture.plan), [picture]);
  const unfolded = useMemo(() => new Set(steps.map(({ individual }) => individual)), [steps]);
  const isFull = neighbourhood.triples.size >= MOST_LINKS;

  const stopAt = (id: string | undefined) =>
    picture?.plan.parts.find((part): part is Stop => part.id === id && part.kind !== 'link');
  const selected = [...selection.ids, centreId].map(stopAt).find(Boolean);
  const described = selected?.kind === 'gap' ? stopAt(selected.owner) : selected;
  const select = (stop: Stop) => setSelection(selectionOf(stop, picture?.plan.parts ?? []));

  const afterLayout = useRef<FollowUp>(undefined);
  function change(next: readonly Step[], then?: FollowUp): void {
    afterLayout.current = then;
    stepsAround.set(centre, next);
    setSteps(next);
  }
  function draw(more: readonly Step[], then: FollowUp): void {
    if (isFull) notify(FULL);
    else change([...steps, ...more], then);
  }
  function activate(stop: Stop): void {
    select(stop);
    const gap = picture?.plan.gaps.get(stop.id);
    if (gap) draw([gap.step], 'select-added');
    if (stop.kind !== 'individual' || stop.term === centre) return;
    if (unfolded.has(stop.term)) change(folded(centre, steps, stop.term, sources));
    else if (plan.hidden.get(stop.term)) draw(unfoldingSteps(stop.term), 'show-added');
  }

  const follow = useEffectEvent(({ drawing, added }: Picture) => {
    const then = afterLayout.current;
    afterLayout.current = undefined;
    const boxesOf = (ids: readonly string[]) => ids.flatMap((id) => drawing.boxes.get(id) ?? []);
    const target = (then === 'select-added' && added.map(stopAt).find(Boolean)) || selected;
    if (!then || !target) return;
    if (then === 'show-all') return camera.showAll(drawing);
    if (then === 'select-added') focusHandle(frame.current, target.id);
    if (added.length > 0) camera.reveal(boundsOf(boxesOf(added)), ...boxesOf([target.id]));
  });
  useEffect(() => {
    if (picture) follow(picture);
  }, [picture]);

  function chooseNotation(next: Notation): void {
    notationChoice.write(next);
    setNotation(next);
  }
  const zoom: Zoom = { by: camera.zoomBy, toFit: () => picture && camera.showAll(picture.drawing) };

  const name = nameIn([data, schema], centre);
  return (
    <>
      <Toolbar
        name={name}
        drawn={neighbourhood.triples.size}
        isBusy={isBusy}
        notation={notation}
        onNotation={chooseNotation}
        onFoldAll={steps.length > 0 ? () => change([], 'show-all') : undefined}
        zoom={zoom}
      />
      <div
        ref={frame}
        className="neighbours"
        role="application"
        aria-label={`Diagram of ${name}`}
        aria-description="The arrow keys move, and Enter unfolds and folds."
        aria-busy={isBusy}
        onKeyDown={(event) => zoomByKey(event, zoom)}
      >
        {failure ? (
          <Empty title="The diagram could not be drawn" actions={<Button onClick={retry}>Try again</Button>}>
            {failure}
          </Empty>
        ) : picture && look && selected ? (
          <Surface
            diagram={picture.drawing.diagram}
            look={look}
            selected={selection.ids}
            framing={(size) => firstView(picture.drawing, centreId, size)}
          >
            <Handles
              picture={picture}
              schema={schema}
              selected={selected}
              unfolded={unfolded}
              onSelect={select}
              onReach={camera.reveal}
              onActivate={activate}
            />
          </Surface>
        ) : (
          <p className="muted padded">Drawing…</p>
        )}
      </div>
      {picture && described && described.kind !== 'gap' && (
        <SelectionBar
          part={described}
          plan={picture.plan}
          neighbourhood={neighbourhood}
          sources={sources}
          onDraw={(step) => draw([step], 'select-added')}
        />
      )}
    </>
  );
}
