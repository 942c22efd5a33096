import { type Clip, copy, partOf, paste } from '../../../../graphol/edit/clipboard';
import { emptyModel, type Point } from '../../../../graphol/model';
import { boundsOf, distance, ORIGIN, plus } from '../../../../graphol/notation/geometry';
import { termsOf } from '../../../../graphol/terms/usage';
import { factsIn } from '../../../../project/module-content';
import { messageOf, notify } from '../../../store/notices';
import { camera } from '../canvas/camera';
import { currentGraph, currentModel, currentModule } from '../open-module';
import { currentSelection, draw } from '../session';

const STEP = { x: 30, y: 30 };

const MARK = '{"railgraphClip":';

/** For Paste in a menu, which may not read the system's clipboard. */
let copied: string | undefined;

/** A clip travels as a small model, so that what is pasted is checked like a project file. */
const clipText = ({ nodes, edges, terms }: Clip) =>
  JSON.stringify({ railgraphClip: { ...emptyModel(), terms, diagrams: [{ id: 'd1', name: 'Copied', nodes, edges }] } });

export const isClip = (text: string): boolean => text.startsWith(MARK);

async function clipIn(text: string): Promise<Clip | undefined> {
  if (!isClip(text)) return undefined;
  const { readModel } = await import('../../../../project/file/schema');
  const { diagrams, terms } = readModel(JSON.parse(text).railgraphClip);
  const [diagram] = diagrams;
  return (
    diagram && {
      ...partOf(
        diagram,
        diagram.nodes.map(({ id }) => id),
      ),
      terms,
    }
  );
}

function selected(): Clip | undefined {
  const { diagram, items } = currentSelection();
  const clip = diagram && copy(currentModel(), diagram, items);
  return clip?.nodes.length ? clip : undefined;
}

/** Gives the text for the system's clipboard, if any node is selected. */
export function copySelection(): string | undefined {
  const clip = selected();
  if (clip) copied = clipText(clip);
  return clip && copied;
}

function put(label: string, clip: Clip, wanted: Point): void {
  const [first] = clip.nodes;
  if (!first) return;
  const middle = boundsOf(clip.nodes);
  const nodes = currentSelection().diagram?.nodes ?? [];
  const covers = (at: Point) =>
    nodes.some((node) => distance(node, plus(at, { x: first.x - middle.x, y: first.y - middle.y })) < 15);
  let at = wanted;
  while (covers(at)) at = plus(at, STEP);
  const known = new Set(termsOf(currentModel()).map(({ iri }) => iri));
  const others = currentGraph().all.filter((module) => module !== currentModule());
  draw(label, (diagram) => paste(diagram, clip, at), {
    also: (model) => {
      // A term that another module has is borrowed, and what is said of it stays there.
      const isNew = (iri: string) => !known.has(iri) && !others.some((module) => iri in factsIn(module));
      const news = Object.entries(structuredClone(clip.terms)).filter(([iri]) => isNew(iri));
      return news.length === 0 ? model : { ...model, terms: { ...model.terms, ...Object.fromEntries(news) } };
    },
  });
}

export const canPaste = (): boolean => copied !== undefined;

export async function pasteText(text = copied ?? '', at = camera.current?.spot() ?? ORIGIN): Promise<void> {
  try {
    const clip = await clipIn(text);
    if (clip) put('Paste', clip, at);
    else notify('The clipboard holds no part of a diagram.');
  } catch (failure) {
    notify(`That cannot be pasted. ${messageOf(failure)}`);
  }
}

export function duplicateSelection(): void {
  const clip = selected();
  if (clip) put('Duplicate', clip, plus(boundsOf(clip.nodes), STEP));
}
