import { searchKey } from '../../base/wording';
import type { Graph } from '../../rdf/graph';
import type { Term } from '../../rdf/term';
import { ownSearchText } from '../extension/values';
import { runsAt } from './calls';
import { allRuns, type Run } from './run';

export interface RunFilter {
  readonly text: string;
  /** Empty for any day. */
  readonly date: string;
  readonly place?: Term | undefined;
}

/** The runs of that day, through that place, whose name, numbers, route or own values hold each word of the text. */
export function findRuns(graph: Graph, { text, date, place }: RunFilter): Run[] {
  const calling = place === undefined ? undefined : runsAt(graph, place);
  const words = searchKey(text).split(/\s+/).filter(Boolean);
  const holdsWords = (run: Run) => {
    const key = searchKey(`${run.title} ${run.numbers.join(' ')} ${run.route} ${ownSearchText(graph, run.id)}`);
    return words.every((word) => key.includes(word));
  };
  return allRuns(graph)
    .filter((run) => !date || run.date === date)
    .filter((run) => !calling || calling.has(run.id))
    .filter((run) => words.length === 0 || holdsWords(run));
}
