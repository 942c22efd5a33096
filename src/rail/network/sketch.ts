import type { Term } from '../../rdf/term';
import type { Draft } from '../graph/draft';
import { addPlace } from '../places/edits';
import { allPlaces } from '../places/place';
import { pinLayout } from './drawing';
import { addLine, joinNet, setSchematic, straightLength } from './edits';
import type { Spot } from './layout';
import { JUNCTION } from './site';

// Edits made on the canvas. Each pins the layout first, so that the other places stay where they are.

export const sketchedNoun = (kind: Term): string => (kind === JUNCTION ? 'Junction' : 'Station');

/** A new place of the net, called "Station 1" or by the next number that is free. */
export function sketchPlace(draft: Draft, kind: Term, spot: Spot, zone: string): Term {
  const noun = sketchedNoun(kind);
  const taken = new Set(allPlaces(draft.graph).map(({ name }) => name));
  let number = 1;
  while (taken.has(`${noun} ${number}`)) number++;

  const place = addPlace(draft, { name: `${noun} ${number}`, zone });
  pinLayout(draft);
  joinNet(draft, place, kind);
  setSchematic(draft, place, spot);
  return place;
}

export function dragPlace(draft: Draft, place: Term, spot: Spot): void {
  pinLayout(draft);
  setSchematic(draft, place, spot);
}

/** A new line, as long as the straight distance where that is known. */
export function sketchLine(draft: Draft, from: Term, to: Term): Term {
  pinLayout(draft);
  return addLine(draft, from, to, straightLength(draft, from, to));
}
