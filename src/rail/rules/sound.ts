import type { Finding } from '../../base/finding';
import type { Graph } from '../../rdf/graph';
import type { Term } from '../../rdf/term';
import { membersOf } from '../graph/reader';
import { isRun } from '../journey/run';
import { allBookings, type Booking } from '../network/bookings';
import { type Course, courseOf } from '../network/course';
import { isState } from '../states/state';
import { era, t } from '../vocabulary';
import { ancestry } from './describe';

/** With one of these, the places or times of a schedule cannot be trusted. */
const UNSOUND = /^(chain-broken|nesting-cycle|section-|time-order|pass-through-mismatch|value-|version-order)/;

function unsoundRuns(graph: Graph, earlier: readonly Finding[]): Set<Term> {
  return new Set(
    earlier.flatMap(({ rule, focus }) => {
      const above = UNSOUND.test(rule) ? [...ancestry(graph, focus)] : [];
      // A fault in a report, or in the make-up of the train, leaves the schedule sound.
      const isOfState =
        above.some((node) => isState(graph, node)) && !above.some((node) => graph.outgoing(node).has(t('hasOrigin')));
      return isOfState ? [] : above.filter((node) => isRun(graph, node));
    }),
  );
}

const FACTS = [era('SectionOfLine'), era('OperationalPoint'), era('VehicleType'), t('Track')];

export const hasNetOrFleet = (graph: Graph): boolean => FACTS.some((type) => membersOf(graph, type).length > 0);

/**
 * The courses and bookings that can be checked: those of runs in which `earlier` has no fault that makes the schedule
 * unsound. Where there is no net and no vehicle type, no run is laid on a course.
 */
export function soundSubjects(graph: Graph, earlier: readonly Finding[]): { courses: Course[]; bookings: Booking[] } {
  const hasFacts = hasNetOrFleet(graph);
  const bookings = allBookings(graph);
  if (!hasFacts && bookings.length === 0) return { courses: [], bookings: [] };
  const unsound = unsoundRuns(graph, earlier);
  const runs = hasFacts ? membersOf(graph, t('TrainRun')) : [];
  return {
    courses: runs.filter((run) => !unsound.has(run)).map((run) => courseOf(graph, run)),
    bookings: bookings.filter(({ legs }) => !legs.some(({ run }) => run && unsound.has(run))),
  };
}
