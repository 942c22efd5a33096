import { addLoad, setComposition, stockFinder, vehicleSlots } from './fleet/edits';
import { reportTime } from './journey/report-edits';
import { at, workbench } from './run.fixture';
import { ensureTrain } from './states/edits';

export const may = (clock) => at(`2026-05-0${clock < '12' ? 5 : 4}T${clock}+02:00`);

/** The night run with a locomotive, two wagons and a container, reported at its first two places. */
export function loadedRun() {
  const bench = workbench();
  const run = bench.run();
  const slots = bench.do((draft) => vehicleSlots(draft, ['Class 66', '21 81 2471 217-3', '378078980620'], []));
  const box = bench.do((draft) => stockFinder(draft)('hlxu 469192 0', 'container'));
  const [, wagon, other] = slots.map((slot) => slot.vehicle);
  const train = bench.do((draft) => ensureTrain(draft, run));
  bench.do((draft) => {
    setComposition(draft, train, { role: 'Planned', from: may('22:00') }, slots);
    addLoad(draft, wagon, box, { role: 'Planned', from: may('22:00'), to: may('03:00') });
    reportTime(draft, run, 0, 'departure', 'Actual', may('22:04'));
    reportTime(draft, run, 1, 'arrival', 'Actual', may('22:57'));
  });
  return { bench, run, train, slots, wagon, other, box };
}
