import { create } from 'zustand';
import { counted } from '../../../base/wording';
import { deleteLine, deletePlace } from '../../../rail/network/edits';
import { addLinesFromRuns } from '../../../rail/network/first-net';
import type { Spot } from '../../../rail/network/layout';
import { lineOf } from '../../../rail/network/line';
import { dragPlace, sketchedNoun, sketchLine, sketchPlace } from '../../../rail/network/sketch';
import { placeName, zoneOf } from '../../../rail/places/place';
import type { Term } from '../../../rdf/term';
import { currentData, editRail, removeRail } from '../../railway/editing';
import { type PlaceChoice, placeFor } from '../../railway/fields/place-picker';
import { notify } from '../../store/notices';
import { currentProject } from '../../store/project';
import type { Params } from '../../store/route';
import { select } from './address';

export type Tool = 'select' | 'station' | 'junction' | 'line';

interface Sketch {
  readonly tool: Tool;
  /** Where the line that is being drawn starts. */
  readonly start?: Term | undefined;
  /** The place that was just drawn, whose name is typed next. */
  readonly fresh?: Term | undefined;
  /** Goes up when the canvas should show the whole net. */
  readonly fits: number;
}

export const useSketch = create<Sketch>(() => ({ tool: 'select', fits: 0 }));
export const pickTool = (tool: Tool): void => useSketch.setState({ tool, start: undefined });
export const fitNet = (): void => useSketch.setState(({ fits }) => ({ fits: fits + 1 }));

export function drawPlace(kind: Term, spot: Spot): void {
  editRail(`Add a ${sketchedNoun(kind).toLowerCase()}`, (draft) =>
    useSketch.setState({ fresh: sketchPlace(draft, kind, spot, currentProject().zone) }),
  );
  select({ place: useSketch.getState().fresh });
}

export const movePlace = (place: Term, spot: Spot): boolean =>
  editRail('Move a place', (draft) => dragPlace(draft, place, spot));

/** Joins two places and selects the line. */
export function joinPlaces(from: Term, to: PlaceChoice): void {
  let line: Term | undefined;
  editRail('Add a line', (draft) => {
    line = sketchLine(draft, from, placeFor(draft, to, zoneOf(draft, from)).place);
  });
  if (line) select({ line });
}

export function netFromRuns(): void {
  let lines: readonly Term[] = [];
  editRail('Make a net from the runs', (draft) => {
    lines = addLinesFromRuns(draft);
  });
  const measured = lines.some((line) => lineOf(currentData(), line).length);
  const next = measured ? 'Their lengths are straight distances, so correct them.' : 'Give them lengths and speeds.';
  notify(lines.length > 0 ? `Added ${counted(lines.length, 'line')}. ${next}` : 'The runs need no further lines.');
  fitNet();
}

export function deleteSelected({ place, line }: Params): void {
  const data = currentData();
  if (line) removeRail(`Deleted the line ${lineOf(data, line).name}`, (draft) => deleteLine(draft, line));
  else if (place) removeRail(`Deleted ${placeName(data, place)}`, (draft) => deletePlace(draft, place));
}
