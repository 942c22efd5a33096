import type { Graph } from '../../../rdf/graph';
import type { Term } from '../../../rdf/term';
import { trainsWith } from '../../fleet/composition';
import { loadEnd, loadsOf } from '../../fleet/loads';
import { readStock } from '../../fleet/stock';
import { runOf, runsOfTrain } from '../../journey/run';
import { holdsOf } from '../../network/conflicts';
import { courseOf } from '../../network/course';
import { hasNetOrFleet } from '../../rules/sound';

/** A run's need of something that two cannot have at once: a track, a platform, a train set, a vehicle or a load unit. */
export interface Claim {
  readonly resource: string;
  readonly from: number;
  readonly until: number;
}

export function claimsOnTracks(graph: Graph, run: Term): Claim[] {
  if (!hasNetOrFleet(graph)) return [];
  return holdsOf(courseOf(graph, run)).map(([resource, hold]) => ({ resource, from: hold.enters, until: hold.leaves }));
}

/** From the run's departure to its arrival, which may be longer than it has them. */
export function claimsOnStock(graph: Graph, run: Term, stock: readonly Term[]): Claim[] {
  const { departure, arrival, cancelled } = runOf(graph, run);
  if (!departure || !arrival || cancelled) return [];
  return stock.map((resource) => ({ resource, from: departure.ms, until: arrival.ms }));
}

/** What the runs and loads that `isStored` need of one train set, vehicle or load unit. */
export function storedClaimsOn(graph: Graph, resource: Term, isStored: (node: Term) => boolean): Claim[] {
  if (readStock(graph, resource).isUnit) {
    const loads = loadsOf(graph, resource);
    return loads.flatMap((load) =>
      load.from && isStored(load.id)
        ? [{ resource, from: load.from.ms, until: loadEnd(load, loads) ?? load.from.ms }]
        : [],
    );
  }
  const runs = [resource, ...trainsWith(graph, resource)].flatMap((train) => runsOfTrain(graph, train));
  return runs.filter(isStored).flatMap((run) => claimsOnStock(graph, run, [resource]));
}
