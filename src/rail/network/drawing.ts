import type { Graph } from '../../rdf/graph';
import type { Term } from '../../rdf/term';
import type { Draft } from '../graph/draft';
import { membersOf, textOf } from '../graph/reader';
import { allPlaces, type Coordinates, type Place } from '../places/place';
import { era, rg } from '../vocabulary';
import { setSchematic } from './edits';
import { boundsOf, layOut, type Spot, STRIDE } from './layout';
import { type Net, netOf, stepsFrom } from './net';
import { readSite } from './site';

export interface Mark {
  readonly id: Term;
  readonly name: string;
  readonly spot: Spot;
  readonly by: 'coordinates' | 'hand' | 'layout';
  readonly inNet: boolean;
  readonly junction: boolean;
}

export interface Drawing {
  readonly net: Net;
  /** The places with most lines first, which is the order in which they get room for a name. */
  readonly marks: ReadonlyMap<Term, Mark>;
}

/** Mercator's projection, in units that are kilometres at 50° north. */
function project({ latitude, longitude }: Coordinates): Spot {
  const [radians, radius] = [Math.PI / 180, 4095];
  return [
    radius * longitude * radians,
    -radius * Math.asinh(Math.tan(Math.max(-85, Math.min(85, latitude)) * radians)),
  ];
}

function schematicOf(graph: Graph, place: Term): Spot | undefined {
  const [x, y] = [Number(textOf(graph, place, rg('schematicX'))), Number(textOf(graph, place, rg('schematicY')))];
  return Number.isFinite(x + y) ? [x, y] : undefined;
}

function draw(graph: Graph, places: readonly Place[], net: Net): Drawing {
  const points = new Set(membersOf(graph, era('OperationalPoint')));
  const given = new Map<Term, Spot>();
  for (const { id, coordinates } of places) {
    const spot = coordinates ? project(coordinates) : schematicOf(graph, id);
    if (spot) given.set(id, spot);
  }
  const { left, bottom } = boundsOf(given.values());
  const laid = layOut(net, given, [left, bottom + STRIDE]);
  const loose = [...points].filter((id) => !given.has(id) && !laid.has(id));
  const [below, columns] = [
    Math.max(bottom, boundsOf(laid.values()).bottom) + STRIDE,
    Math.ceil(Math.sqrt(loose.length)),
  ];
  for (const [i, id] of loose.entries())
    laid.set(id, [left + (i % columns) * STRIDE, below + Math.floor(i / columns) * STRIDE]);
  const byId = new Map(places.map((place) => [place.id, place]));
  const marks = [...given, ...laid].map(([id, spot]) => {
    const [place, steps] = [byId.get(id), stepsFrom(net, id)];
    const inNet = steps.length > 0 || points.has(id);
    const site = steps[0]?.from ?? (inNet ? readSite(graph, id) : undefined);
    const by = place?.coordinates ? 'coordinates' : given.has(id) ? 'hand' : 'layout';
    const mark: Mark = { id, spot, by, inNet, name: place?.name ?? site?.name ?? '', junction: !!site?.junction };
    return { mark, rank: steps.length + (inNet ? 1 : 0) };
  });
  return { net, marks: new Map(marks.sort((a, b) => b.rank - a.rank).map(({ mark }) => [mark.id, mark])) };
}

let last: { readonly places: readonly Place[]; readonly drawing: Drawing } | undefined;

/** The places that have coordinates or are in the net, each with its spot. */
export function drawingOf(graph: Graph): Drawing {
  const [places, net] = [allPlaces(graph), netOf(graph)];
  if (last?.places !== places || last.drawing.net !== net) last = { places, drawing: draw(graph, places, net) };
  return last.drawing;
}

const MOST_PINNED = 500;

/** Before a place is put or joined by hand: keeps those that the layout placed where they are seen. */
export function pinLayout(draft: Draft): void {
  const floating = [...drawingOf(draft.graph).marks.values()].filter(({ by }) => by === 'layout');
  if (floating.length <= MOST_PINNED) for (const { id, spot } of floating) setSchematic(draft, id, spot);
}
