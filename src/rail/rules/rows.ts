import type { Finding } from '../../base/finding';
import type { Graph } from '../../rdf/graph';
import { SIDE_TERMS, SIDES } from '../journey/schedule';
import type { RunView } from '../journey/view';
import { t } from '../vocabulary';

/** The row of the timetable at which a finding's focus lies; -1 where it is not on the timetable. */
export function rowOf(graph: Graph, { timetable, rows }: RunView, { focus, rule, message }: Finding): number {
  if (!timetable) return -1;
  const candidates = timetable.joints.flatMap((joint, i) => {
    const stop = timetable.stops[i];
    const here = [
      stop,
      ...(stop === undefined ? [] : graph.objects(stop, t('atTime'))),
      ...SIDES.flatMap((side) => [
        ...joint[side].flatMap(({ id }) => [id, ...graph.objects(id, SIDE_TERMS[side].time)]),
        ...Object.values(rows[i]?.reports[side] ?? {}).map((state) => state.id),
      ]),
    ];
    return here.includes(focus) ? [i] : [];
  });
  // A section has two ends: the fault is at the one that the finding speaks of.
  const atEnd =
    rule === 'time-order'
      ? !/The (\w+ )?departure/.test(message)
      : rule === 'too-fast' || /last part|destination|arrival/.test(message);
  return (atEnd ? candidates.at(-1) : candidates[0]) ?? -1;
}
