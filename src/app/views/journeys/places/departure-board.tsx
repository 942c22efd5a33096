import { Printer } from 'lucide-react';
import { useMemo, useState } from 'react';
import { departureStatus, departuresFrom } from '../../../../rail/journey/calls';
import type { Place } from '../../../../rail/places/place';
import { departureDatesAt } from '../../../../rail/series/listing';
import { clockText, dateText } from '../../../../rail/time/format';
import { localDay } from '../../../../rail/time/zone';
import { useData } from '../../../railway/editing';
import { useDaysShown } from '../../../railway/shown-days';
import { today } from '../../../railway/today';
import { hrefOf } from '../../../store/route';
import { Button } from '../../../ui/button';
import { showDialog } from '../../../ui/dialog';
import { Select } from '../../../ui/fields';
import { Section } from '../../../ui/workspace';
import { Sheet } from '../print/sheet';

export function DepartureBoard({ place }: { readonly place: Place }) {
  const data = useData();
  const all = useMemo(() => departuresFrom(data, place.id), [data, place.id]);
  const [chosen, setDate] = useState(today);
  const ofSeries = useMemo(() => departureDatesAt(data, place.id), [data, place.id]);
  const dates = [...new Set([...all.map(({ date }) => date), ...ofSeries])].sort();
  const date = dates.find((each) => each >= chosen) ?? dates[0];
  useDaysShown(date ? { place: place.id, span: localDay(date, place.zone) } : undefined);
  if (!date)
    return (
      <Section title="Departures">
        <p className="muted">No run departs from here.</p>
      </Section>
    );
  const board = (linked: boolean) => (
    <table className="table departures" aria-label="Departures">
      <thead>
        <tr>
          <th>Time</th>
          <th>Train</th>
          <th>To</th>
          <th>Calling at</th>
          <th>Platform</th>
          <th>Status</th>
        </tr>
      </thead>
      <tbody>
        {all
          .filter((each) => each.date === date)
          .map((each) => {
            const { run, row, onward } = each;
            const train = run.numbers[0] ?? run.title;
            return (
              <tr key={`${run.id} ${row.key}`}>
                <td>
                  <strong>{row.departure.Planned && clockText(row.departure.Planned, row.zone)}</strong>
                </td>
                <td>
                  {linked ? <a href={hrefOf('journeys', { run: run.id, row: String(row.key) })}>{train}</a> : train}
                </td>
                <td>{onward.at(-1)}</td>
                <td className="muted">{onward.slice(0, -1).join(', ')}</td>
                <td>{row.platform}</td>
                <td>{departureStatus(each)}</td>
              </tr>
            );
          })}
      </tbody>
    </table>
  );
  const print = () =>
    showDialog((close) => (
      <Sheet title="Departure board" heading={`Departures from ${place.name}`} lead={dateText(date)} onClose={close}>
        {board(false)}
      </Sheet>
    ));
  const actions = (
    <>
      <Select
        label="Day"
        hideLabel
        value={date}
        onChange={setDate}
        options={dates.map((value) => ({ value, label: dateText(value) }))}
      />
      <Button icon={Printer} onClick={print}>
        Print…
      </Button>
    </>
  );
  return (
    <Section title="Departures" actions={actions}>
      {board(true)}
    </Section>
  );
}
