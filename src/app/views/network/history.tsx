import { visitsTo } from '../../../rail/network/traffic';
import { placeName } from '../../../rail/places/place';
import { dayText, markedClock } from '../../../rail/time/format';
import { inZone, localDate } from '../../../rail/time/zone';
import type { Term } from '../../../rdf/term';
import { useData } from '../../railway/editing';
import { hrefOf } from '../../store/route';
import { Section } from '../../ui/workspace';
import { setNow, useDay, useTraffic, useZone } from './clock';

/** The trains at a place or on a line, on the day that the time slider shows. */
export function History({ id }: { readonly id: Term }) {
  const [data, traffic, zone, [start]] = [useData(), useTraffic(), useZone(), useDay()];
  const [visits, date] = [visitsTo(traffic, id), localDate(inZone(start, zone), zone)];
  const clock = (ms: number) => markedClock(inZone(Math.round(ms / 60_000) * 60_000, zone), zone, date);
  if (start <= 0) return null;
  return (
    <Section title={`History, ${dayText(date)}`}>
      {visits.length === 0 && <p className="muted">No train of that day comes here.</p>}
      <ul className="plain-list visits">
        {visits.map(({ run, from, until, towards }) => (
          <li key={`${run.id} ${from}`} className="row">
            <button
              type="button"
              className="link-button"
              title="Show the net at this time"
              onClick={() => setNow(from)}
            >
              {until > from ? `${clock(from)} – ${clock(until)}` : clock(from)}
            </button>
            <a href={hrefOf('journeys', { run: run.id })}>{run.numbers[0] ?? 'Run'}</a>
            <span className="muted truncate">{towards ? `to ${placeName(data, towards)}` : 'ends here'}</span>
          </li>
        ))}
      </ul>
    </Section>
  );
}
