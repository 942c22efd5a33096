import type { Finding } from '../../../base/finding';
import { allStock } from '../../../rail/fleet/stock';
import { isA, linked } from '../../../rail/graph/reader';
import { allRuns, isRun } from '../../../rail/journey/run';
import { runView } from '../../../rail/journey/view';
import { bookingOf } from '../../../rail/network/bookings';
import { ancestry } from '../../../rail/rules/describe';
import { rowOf } from '../../../rail/rules/rows';
import { computableDayOf, seriesOf, withDays } from '../../../rail/series/derived';
import { kindOf } from '../../../rail/states/state';
import { dul, t } from '../../../rail/vocabulary';
import type { Graph } from '../../../rdf/graph';
import type { Params } from '../../store/route';

const IN_THE_FLEET = ['not-authorised', 'registration-mismatch'];

export function locate(stored: Graph, finding: Finding): Params | undefined {
  const { focus, rule } = finding;
  const day = computableDayOf(stored, focus);
  const graph = day ? withDays(stored, [day]) : stored;
  if (IN_THE_FLEET.includes(rule)) return undefined;
  const booked = bookingOf(graph, focus).legs.find(({ run }) => run);
  if (booked) return { run: booked.run, tab: 'bookings' };
  if (isA(graph, focus, t('OperationalLocation'))) return { list: 'places', place: focus };
  if (isA(graph, focus, t('OperationsStakeholder'))) return { list: 'companies' };
  if (allStock(graph).some(({ id }) => id === focus)) return { stock: focus };
  const above = [...ancestry(graph, focus)];
  const series = above.find((node) => seriesOf(graph, node));
  if (series) return { run: series };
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
