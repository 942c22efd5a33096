import type { Graph } from '../../../rdf/graph';
import { lexicalOf } from '../../../rdf/term';
import { allRuns } from '../../journey/run';
import { readTimetable } from '../../journey/timetable';
import { companyName } from '../../places/company';
import { readPlace } from '../../places/place';
import { clockText, markedClock } from '../../time/format';
import { stampLiteral, type Time } from '../../time/stamp';
import type { ClockSetting } from '../../time/typed-time';
import type { WrittenRow } from './table';
import { readTime } from './time-cells';

/** The plainest spelling that reads back as the same moment. */
function timeText(time: Time | undefined, setting: ClockSetting): string {
  if (!time) return '';
  const { zone, date } = setting;
  const readsBack = (text: string) => {
    const { kind, times } = readTime(text, setting, undefined);
    return kind === 'exact' && times[0].ms === time.ms;
  };
  const local = zone && date ? [markedClock(time, zone, date).replace('−', '-'), `${clockText(time, zone)} +0`] : [];
  return local.find(readsBack) ?? lexicalOf(stampLiteral(time));
}

/** The planned times of each run's current version. Its own kind and fields go in its first row. */
export function writeTimetable(data: Graph): WrittenRow<'timetable'>[] {
  return allRuns(data).flatMap(({ id, schedule, numbers, name = '', date = '', lead }) => {
    let after: Time | undefined;
    return (schedule ? readTimetable(data, schedule).points : []).map((point, index) => {
      const place = point.place ? readPlace(data, point.place) : undefined;
      const [arrival = '', departure = ''] = [point.arrival.Planned, point.departure.Planned].map((time) => {
        const text = timeText(time, { date, zone: point.zone, after });
        after = time ?? after;
        return text;
      });
      const cells = {
        train: numbers.join(' / '),
        date,
        location: place?.name ?? '',
        arrival,
        departure,
        stop: point.pass ? 'no' : 'yes',
        platform: point.platform ?? '',
        code: place?.code ?? '',
        zone: point.zone ?? '',
        name,
        undertaking: lead ? companyName(data, lead) : '',
      };
      return { id: index === 0 ? id : undefined, cells };
    });
  });
}
