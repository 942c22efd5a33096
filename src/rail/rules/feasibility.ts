import { error, type Finding } from '../../base/finding';
import type { Graph } from '../../rdf/graph';
import type { Term } from '../../rdf/term';
import { membersOf } from '../graph/reader';
import { isRun, runLabel } from '../journey/run';
import { allBookings, bookingName } from '../network/bookings';
import { conflictsAmong } from '../network/conflicts';
import { type Course, courseOf } from '../network/course';
import { isState } from '../states/state';
import { era, rg, t } from '../vocabulary';
import { bookingFault } from './bookings';
import { ancestry, withFix } from './describe';
import { incompatible, unauthorised } from './fleet';
import { conflictFinding, missingRoutes, shortPlatforms, shortTimes } from './net';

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

const checked = new WeakMap<Course, readonly Finding[]>();

function findingsOn(graph: Graph, course: Course): readonly Finding[] {
  const findings =
    checked.get(course) ??
    [
      ...missingRoutes(course),
      ...shortTimes(course),
      ...shortPlatforms(course),
      ...unauthorised(graph, course).values(),
      ...incompatible(graph, course),
    ].map((finding) => ({ ...finding, message: `Run ${runLabel(course.run)}: ${finding.message}` }));
  checked.set(course, findings);
  return findings;
}

const FACTS = [era('SectionOfLine'), era('OperationalPoint'), era('VehicleType'), t('Track')];

/** Whether the runs can really be run, and the bookings travelled. Runs that `earlier` finds unsound are left alone. */
export function checkFeasibility(graph: Graph, earlier: readonly Finding[]): Finding[] {
  const [hasFacts, bookings] = [FACTS.some((type) => membersOf(graph, type).length > 0), allBookings(graph)];
  if (!hasFacts && bookings.length === 0) return [];
  const unsound = unsoundRuns(graph, earlier);
  const runs = hasFacts ? membersOf(graph, t('TrainRun')).filter((run) => !unsound.has(run)) : [];
  const courses = runs.map((run) => courseOf(graph, run));
  return [
    ...courses.flatMap((course) => findingsOn(graph, course)),
    ...conflictsAmong(courses).map(conflictFinding),
    ...bookings.flatMap((booking) => {
      const fault = !booking.legs.some(({ run }) => run && unsound.has(run)) && bookingFault(graph, booking);
      if (!fault) return [];
      const finding = error('booking-invalid', booking.id, `${bookingName(booking)} ${fault}.`);
      // With no run left, there is no screen on which to mend it.
      const own = [booking.id, ...graph.objects(booking.id, rg('hasLeg'))].flatMap((node) => graph.about(node));
      return [booking.legs.some(({ run }) => run) ? finding : withFix(finding, `Delete the ${booking.kind}`, own, [])];
    }),
  ];
}
