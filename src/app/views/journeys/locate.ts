import type { Finding } from '../../../base/finding';
import { allStock } from '../../../rail/fleet/stock';
import { isA, linked } from '../../../rail/graph/reader';
import { allRuns, isRun } from '../../../rail/journey/run';
import { SIDE_TERMS, SIDES } from '../../../rail/journey/schedule';
import { type RunView, runView } from '../../../rail/journey/view';
import { bookingOf } from '../../../rail/network/bookings';
import { ancestry } from '../../../rail/rules/describe';
import { kindOf } from '../../../rail/states/state';
import { dul, t } from '../../../rail/vocabulary';
import type { Graph } from '../../../rdf/graph';
import type { Params } from '../../store/route';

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

const IN_THE_FLEET = ['not-authorised', 'registration-mismatch'];

export function locate(graph: Graph, finding: Finding): Params | undefined {
  const { focus, rule } = finding;
  if (IN_THE_FLEET.includes(rule)) return undefined;
  const booked = bookingOf(graph, focus).legs.find(({ run }) => run);
  if (booked) return { run: booked.run, tab: 'bookings' };
  if (isA(graph, focus, t('OperationalLocation'))) return { list: 'places', place: focus };
  if (isA(graph, focus, t('OperationsStakeholder'))) return { list: 'companies' };
  if (allStock(graph).some(({ id }) => id === focus)) return { stock: focus };
  const above = [...ancestry(graph, focus)];
  const state = above.find((node) => kindOf(graph, node));
  const run = above.find((node) => isRun(graph, node));
  if (run === undefined) {
    const carrier =
      state && allRuns(graph).find(({ id }) => runView(graph, id).loads.some((load) => load.id === state));
    if (carrier) return { run: carrier.id, tab: 'states', state };
    const [stock] = state && kindOf(graph, state) === 'load' ? linked(graph, state, dul('isSettingFor')) : [];
    return stock ? { stock } : undefined;
  }
  const view = runView(graph, run);
  const row = rowOf(graph, view, finding);
  if (rule === 'version-order' || (row < 0 && view.versions.includes(focus))) return { run, tab: 'versions' };
  if (rule === 'track-conflict') return { run, tab: 'graph' };
  if (row >= 0) return { run, row: String(row) };
  return state ? { run, tab: 'states', state } : { run };
}
