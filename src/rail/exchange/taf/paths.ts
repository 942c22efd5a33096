import { counted } from '../../../base/wording';
import type { Term } from '../../../rdf/term';
import type { XmlElement } from '../../../rdf/xml';
import { Refusal } from '../../graph/draft';
import { timetableOf } from '../../journey/run-edits';
import { zoneOf } from '../../places/place';
import { type Days, periodText } from '../../series/calendar';
import { addDays, DAY, dateAt, isDate, MINUTE, parseStamp, type Time } from '../../time/stamp';
import { inZone, localDate } from '../../time/zone';
import { t } from '../../vocabulary';
import type { Intake } from '../intake';
import type { Call, IncomingRun } from '../runs';
import type { IncomingSeries } from '../series/incoming';
import { callsKeepingRunningTimes } from '../series/running-times';
import { Question } from '../source';
import { all, attribute, child, nameOf, text } from './elements';
import { momentAt, placeAt } from './locations';

/** In a path, the "actual" location time is the one that the train is planned to keep; the others bound or publish it. */
const QUALIFIERS = {
  arrival: ['ALA', 'PLA', 'ELA', 'LLA'],
  departure: ['ALD', 'PLD', 'ELD', 'LLD'],
  pass: ['ART', 'ERT', 'LRT'],
};
/** The activity codes from 0001 to 0029 all need the train to stand. */
const STANDS = /^00[0-2]\d$/;
const MAX_DAYS = 740;

/** The path on the days of its calendar, or on the one that is wanted. */
export function readPath(intake: Intake, message: XmlElement): IncomingSeries {
  const path =
    child(message, 'PathInformation') ?? child(message, 'CZPTTInformation') ?? child(message, 'TrainInformation');
  const locations = all(path, 'PlannedJourneyLocation', 'CZPTTLocation');
  if (locations.length < 2) throw new Refusal('The path has fewer than two locations.');
  const { days, span } = calendarIn(intake, child(path, 'PlannedCalendar'), placeAt(intake, locations[0]));
  const wanted = days.filter((day) => day === (intake.options.date ?? day));
  if (wanted.length === 0)
    throw new Question(
      'date',
      `The path does not run on ${intake.options.date}. Its calendar spans ${days[0]} to ${days.at(-1)}.`,
    );
  // One offset cannot hold for a whole calendar, and the Czech variant writes it without regard to the date.
  const keepsLocalTime = days.length > 1 || nameOf(message) === 'CZPTTCISMessage';
  const company = (element: XmlElement | undefined, name: string) => {
    const code = child(element, name)?.text.trim();
    return code ? intake.company(code, code) : undefined;
  };
  const numbers = [...new Set(locations.flatMap((location) => text(location, 'OperationalTrainNumber') ?? []))];
  const callsOn = (day: string) =>
    locations.map((location, index) =>
      callAt(intake, location, { day, keepsLocalTime, isEnd: index === 0 || index === locations.length - 1 }),
    );
  const runOn = (day: string): IncomingRun => ({
    kind: nameOf(message) === 'PathRequestMessage' ? 'PlannedJourney' : 'Path',
    date: day,
    numbers,
    name: numbers.length === 0 ? text(message, 'Core') : undefined,
    lead: company(message, 'LeadRU') ?? company(locations[0], 'ResponsibleRU'),
    rows: callsKeepingRunningTimes(intake, day, callsOn),
    finish(run: Term) {
      timetableOf(intake.draft, run)?.joints.forEach(({ departure }, index) => {
        const leaving = departure.at(-1)?.id;
        if (!leaving) return;
        intake.draft.set(leaving, t('hasRU'), company(locations[index], 'ResponsibleRU'));
        intake.draft.set(leaving, t('hasIM'), company(locations[index], 'ResponsibleIM'));
      });
    },
  });
  const [date = span.first] = wanted;
  const companies = locations.map((location) => ['ResponsibleRU', 'ResponsibleIM'].map((name) => text(location, name)));
  return { dates: wanted, span, runOn, sample: { ...runOn(date), date }, details: JSON.stringify(companies) };
}

/** A day's first or last minute names that day. Any other moment, such as local midnight written in UTC, counts by the origin's clocks. */
function dayAt(written: string, zone: string | undefined): string {
  const moment = /T(00:00|23:59)/.test(written) ? undefined : parseStamp(written);
  return moment && zone ? localDate(moment, zone) : written.slice(0, 10);
}

function calendarIn(intake: Intake, calendar: XmlElement | undefined, origin: Term): { days: string[]; span: Days } {
  const zone = zoneOf(intake.draft, origin);
  const end = text(calendar, 'EndDateTime');
  const first = dayAt(text(calendar, 'StartDateTime') ?? '', zone);
  const last = end ? dayAt(end, zone) : first;
  if (!isDate(first) || !isDate(last)) throw new Refusal('The path has no calendar with a valid start and end.');
  const length = Math.max(0, (Date.parse(last) - Date.parse(first)) / DAY + 1);
  const marks = text(calendar, 'BitmapDays') ?? '1'.repeat(Math.min(length, MAX_DAYS + 1));
  const bitmap = end ? marks.slice(0, length) : marks;
  if (!/^[01]*1[01]*$/.test(bitmap) || bitmap.length > MAX_DAYS)
    throw new Refusal(`The path’s calendar must have a running day, and span at most ${MAX_DAYS} days.`);
  const days = [...bitmap].flatMap((bit, index) => (bit === '1' ? [addDays(first, index)] : []));
  const span = { first, last: addDays(first, bitmap.length - 1) };
  if (end && marks.length !== length) {
    intake.notes.push(
      `The calendar at line ${calendar?.line} has marks for ${counted(marks.length, 'day')}, and a period of ${counted(length, 'day')}. Only ${periodText(span)} is read.`,
    );
  }
  return { days, span };
}

function callAt(
  intake: Intake,
  location: XmlElement,
  { day, keepsLocalTime, isEnd }: { day: string; keepsLocalTime: boolean; isEnd: boolean },
): Call {
  const place = placeAt(intake, location);
  const zone = zoneOf(intake.draft, place);
  const timings = all(child(location, 'TimingAtLocation'), 'Timing');
  const timeOf = (qualifiers: readonly string[]): Time | undefined => {
    const timing = qualifiers
      .map((code) => timings.find((each) => attribute(each, 'TimingQualifierCode') === code))
      .find(Boolean);
    if (!timing) return undefined;
    const later = text(timing, 'Offset') ?? '0';
    if (!/^[+-]?\d{1,3}$/.test(later)) throw new Refusal(`At line ${timing.line}, “${later}” is not a number of days.`);
    const written = `${dateAt(Date.parse(day) + Number(later) * DAY)}T${text(timing, 'Time')}`;
    const stamp = parseStamp(written);
    const isOffsetOfZone =
      stamp && zone && [-120, 0, 120].some((days) => inZone(stamp.ms + days * DAY, zone).offset === stamp.offset);
    return momentAt(intake, keepsLocalTime && isOffsetOfZone ? written.replace(/[+-]\d\d:\d\d$/, '') : written, place);
  };
  const through = timeOf(QUALIFIERS.pass);
  let [arrival, departure] = [timeOf(QUALIFIERS.arrival) ?? through, timeOf(QUALIFIERS.departure) ?? through];
  const dwell = Number(text(location, 'DwellTime') ?? 0) * MINUTE;
  if (dwell > 0 && arrival && !departure)
    departure = { ...arrival, ...inZone(arrival.ms + dwell, zone, arrival.offset) };
  if (dwell > 0 && departure && !arrival)
    arrival = { ...departure, ...inZone(departure.ms - dwell, zone, departure.offset) };
  const stands = all(location, 'TrainActivityType').some((activity) => STANDS.test(activity.text.trim()));
  if (!isEnd && !stands && (arrival ?? departure)?.ms === (departure ?? arrival)?.ms) {
    return { place, pass: true, arrival: arrival ?? departure, departure: departure ?? arrival };
  }
  const track = all(location, 'LocationSubsidiaryCode').find(
    (code) => attribute(code, 'LocationSubsidiaryTypeCode') === '1',
  );
  return { place, arrival, departure, platform: track?.text.trim() || undefined };
}
