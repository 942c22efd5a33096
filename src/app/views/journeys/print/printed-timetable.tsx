import { clockMarks } from '../../../../rail/journey/clock-marks';
import { SIDES } from '../../../../rail/journey/schedule';
import { runView } from '../../../../rail/journey/view';
import { companyName } from '../../../../rail/places/company';
import { dateText, durationText, markedClock } from '../../../../rail/time/format';
import type { Term } from '../../../../rdf/term';
import { useData } from '../../../railway/editing';
import { Sheet } from './sheet';

export function PrintedTimetable({ id, onClose }: { readonly id: Term; readonly onClose: () => void }) {
  const data = useData();
  const run = runView(data, id);
  const marks = clockMarks(run.rows);
  const lead = [
    run.date && dateText(run.date),
    companyName(data, run.lead),
    `Version ${run.versions.length}, ${run.locked ? 'issued' : 'draft'}`,
    run.cancelled && 'Cancelled',
    'Local times',
  ];
  return (
    <Sheet title="Printed timetable" heading={run.title} lead={lead.filter(Boolean).join(' · ')} onClose={onClose}>
      <table className="table">
        <thead>
          <tr>
            <th>Place</th>
            <th>Arrive</th>
            <th>Depart</th>
            <th>Stop</th>
            <th>Platform</th>
            <th>Notes</th>
          </tr>
        </thead>
        <tbody>
          {run.rows.map((row, index) => {
            const [arrival, departure] = SIDES.map((side) => row[side].Planned);
            const clock = (time: typeof arrival) => time && markedClock(time, row.zone, run.date);
            return (
              <tr key={row.key} className={row.dropped ? 'cancelled' : undefined}>
                <td>{row.pass ? row.name : <strong>{row.name}</strong>}</td>
                <td>{!row.pass && clock(arrival)}</td>
                <td>{clock(departure ?? (row.pass ? arrival : undefined))}</td>
                <td>{row.pass ? 'pass' : arrival && departure && durationText(departure.ms - arrival.ms)}</td>
                <td>{row.platform}</td>
                <td>
                  {[...row.services.map(({ label }) => label), ...(row.cancelled ? ['Cancelled from here'] : [])].join(
                    ', ',
                  )}
                  {marks[index]?.map(({ sentence }) => (
                    <div key={sentence} className="muted small">
                      {sentence}
                    </div>
                  ))}
                </td>
              </tr>
            );
          })}
        </tbody>
      </table>
    </Sheet>
  );
}
