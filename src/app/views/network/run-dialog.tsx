import { useState } from 'react';
import type { OwnKind } from '../../../rail/extension/extension';
import { addRun, numbersIn } from '../../../rail/journey/run-edits';
import type { Route } from '../../../rail/network/routes';
import { proposeRows, SUPPLEMENT } from '../../../rail/network/run-edits';
import { placeName, zoneOf } from '../../../rail/places/place';
import { markedClock } from '../../../rail/time/format';
import { HOUR, type Time } from '../../../rail/time/stamp';
import { localDate, resolveWall } from '../../../rail/time/zone';
import type { Term } from '../../../rdf/term';
import { createAndShow, useData } from '../../railway/editing';
import { amountProblem, parseAmount } from '../../railway/fields/amount-field';
import { MomentField } from '../../railway/fields/moment-field';
import { OwnKindSelect } from '../../railway/own/own-form';
import { today } from '../../railway/today';
import { currentProject } from '../../store/project';
import { Dialog } from '../../ui/dialog';
import { Checkbox, TextField } from '../../ui/fields';

interface RunDialogProps {
  readonly route: Route;
  readonly trainSpeed: number | undefined;
  readonly onClose: () => void;
}

export function RunDialog({ route, trainSpeed, onClose }: RunDialogProps) {
  const data = useData();
  const zone = zoneOf(data, route[0]?.from.id) ?? currentProject().zone;
  const [own, setOwn] = useState<readonly OwnKind[]>([]);
  const [number, setNumber] = useState('');
  const [departure, setDeparture] = useState<Time | undefined>(
    () => resolveWall(Date.parse(today()) + 8 * HOUR, zone).times[0],
  );
  const [speed, setSpeed] = useState(String(trainSpeed ?? ''));
  const [dwell, setDwell] = useState('2');
  const [stops, setStops] = useState<ReadonlySet<Term>>(new Set());
  const proposal = departure && {
    departure,
    stops,
    trainSpeed: parseAmount(speed),
    dwellMinutes: parseAmount(dwell) ?? 0,
  };
  const rows = proposal ? proposeRows(data, route, proposal) : [];
  const [speedProblem, dwellProblem] = [amountProblem(speed, true), amountProblem(dwell, true)];
  const run = () =>
    createAndShow('Make a run', (draft) => ({ run: addRun(draft, { numbers: numbersIn(number), own, rows }) }));
  const clock = (time: Time | undefined) => time && markedClock(time, undefined, departure && localDate(departure));
  return (
    <Dialog
      title="Make a run"
      onClose={onClose}
      submit={{ label: 'Create', run, disabled: !departure || !!speedProblem || !!dwellProblem }}
    >
      <div className="field-pair">
        <TextField label="Train number" value={number} onChange={setNumber} />
        <MomentField label="Departure" zone={zone} value={departure} onChange={setDeparture} />
        <TextField
          label="Train speed (km/h)"
          placeholder="As the line allows"
          value={speed}
          problem={speedProblem}
          onChange={setSpeed}
        />
        <TextField label="Minutes at each stop" value={dwell} problem={dwellProblem} onChange={setDwell} />
        <OwnKindSelect family="run" value={own} onChange={setOwn} />
      </div>
      <table className="table" aria-label="Proposed times">
        <thead>
          <tr>
            <th>Stops at</th>
            <th>Arrive</th>
            <th>Depart</th>
          </tr>
        </thead>
        <tbody>
          {rows.map(({ place, pass, arrival, departure: leaves }, i) => (
            <tr key={place} className={pass ? 'muted' : undefined}>
              <td>
                <Checkbox
                  label={placeName(data, place)}
                  checked={!pass}
                  disabled={i === 0 || i === rows.length - 1}
                  onChange={(on) =>
                    setStops(new Set(on ? [...stops, place] : [...stops].filter((other) => other !== place)))
                  }
                />
              </td>
              <td>{pass ? 'pass' : clock(arrival)}</td>
              <td>{clock(leaves)}</td>
            </tr>
          ))}
        </tbody>
      </table>
      <p className="muted small">
        Each running time has {Math.round(SUPPLEMENT * 100)}% to spare, and is rounded up to the minute.
      </p>
    </Dialog>
  );
}
