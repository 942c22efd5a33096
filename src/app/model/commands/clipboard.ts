import { type Clip, clipIn, clipText, copy, paste } from '../../../graphol/edit/clipboard';
import { removeItems } from '../../../graphol/edit/items';
import type { Point } from '../../../graphol/model';
import { boundsOf, distance, ORIGIN, plus } from '../../../graphol/notation/geometry';
import { messageOf, notify } from '../../store/notices';
import { currentProject } from '../../store/project';
import { camera } from '../canvas/camera';
import { currentSelection, draw } from '../session';

const STEP = { x: 30, y: 30 };

/** The clip itself is exact, where its text has only what a `.graphol` file can hold. */
let copied: { readonly clip: Clip; readonly text: string } | undefined;

function selected(): Clip | undefined {
  const { diagram, items } = currentSelection();
  const clip = diagram && copy(currentProject().model, diagram, items);
  return clip?.nodes.length ? clip : undefined;
}

/** Gives the text for the system's clipboard, if any node is selected. */
export function copySelection(): string | undefined {
  const clip = selected();
  if (clip) copied = { clip, text: clipText(clip) };
  return clip && copied?.text;
}

export function deleteSelection(): void {
  const { items } = currentSelection();
  if (items.length > 0) draw('Delete', (diagram) => ({ diagram: removeItems(diagram, items), items: [] }));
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
  draw(label, (diagram) => paste(diagram, clip, at), {
    also: (model) =>
      Object.keys(clip.terms).every((iri) => model.terms[iri])
        ? model
        : { ...model, terms: { ...clip.terms, ...model.terms } },
  });
}

export const canPaste = (): boolean => copied !== undefined;

export function pasteText(text = copied?.text ?? ''): void {
  try {
    const clip = text.replaceAll('\r', '') === copied?.text.replaceAll('\r', '') ? copied.clip : clipIn(text);
    if (clip) put('Paste', clip, camera.current?.spot() ?? ORIGIN);
    else notify('The clipboard holds no part of a diagram.');
  } catch (failure) {
    notify(`That cannot be pasted. ${messageOf(failure)}`);
  }
}

export function duplicateSelection(): void {
  const clip = selected();
  if (clip) put('Duplicate', clip, plus(boundsOf(clip.nodes), STEP));
}
