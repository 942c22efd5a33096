import type { Graph } from '../../rdf/graph';
import type { Term } from '../../rdf/term';
import { allRuns, type Run } from '../journey/run';
import { runView } from '../journey/view';
import { DAY } from '../time/stamp';
import { courseOf } from './course';
import { expectedMoments, type Passage, passagesOf } from './movement';

export interface Movement {
  readonly run: Run;
  readonly passages: readonly Passage[];
}

/** The runs that move between two moments, by their actual times, else forecasts, else the plan. */
export function trafficBetween(graph: Graph, start: number, end: number): Movement[] {
  return allRuns(graph).flatMap((run) => {
    const { departure, arrival = departure } = run;
    if (!departure || !arrival || departure.ms > end + DAY / 4 || arrival.ms < start - DAY) return [];
    const passages = passagesOf(courseOf(graph, run.id), expectedMoments(runView(graph, run.id).rows));
    const moves = (passages[0]?.enters ?? Infinity) < end && (passages.at(-1)?.leaves ?? -Infinity) >= start;
    return moves ? [{ run, passages }] : [];
  });
}

export interface Visit {
  readonly run: Run;
  /** The same for a train that passes, starts or ends at a place. */
  readonly from: number;
  readonly until: number;
  /** The next place; undefined where the run ends. */
  readonly towards: Term | undefined;
}

/** When each train is at a place or on a line, in the order of time. */
export function visitsTo(traffic: readonly Movement[], id: Term): Visit[] {
  const visits = traffic.flatMap(({ run, passages }) =>
    passages.flatMap(({ line, from, to, enters, leaves }, i): Visit[] => {
      if (line?.id === id) return [{ run, from: enters, until: leaves, towards: to }];
      if (from === id) return [{ run, from: passages[i - 1]?.leaves ?? enters, until: enters, towards: to }];
      return to === id && i === passages.length - 1 ? [{ run, from: leaves, until: leaves, towards: undefined }] : [];
    }),
  );
  return visits.sort((a, b) => a.from - b.from);
}
