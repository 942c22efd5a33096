import { Plus, Trash2 } from 'lucide-react';
import { useState } from 'react';
import { departuresFrom } from '../../../../rail/journey/calls';
import { runLabel, runOf } from '../../../../rail/journey/run';
import { runView } from '../../../../rail/journey/view';
import { type BookedLeg, type BookingFacts, rowsOfLeg, writeBooking } from '../../../../rail/network/bookings';
import { placeName } from '../../../../rail/places/place';
import { bookingFault } from '../../../../rail/rules/bookings';
import { momentText } from '../../../../rail/time/format';
import { DAY } from '../../../../rail/time/stamp';
import type { Graph } from '../../../../rdf/graph';
import type { Term } from '../../../../rdf/term';
import { editRail, useData } from '../../../railway/editing';
import { amountProblem, parseAmount } from '../../../railway/fields/amount-field';
import { useDaysShown } from '../../../railway/shown-days';
import { Button, IconButton } from '../../../ui/button';
import { Dialog } from '../../../ui/dialog';
import { Select, TextField } from '../../../ui/fields';

const MOST_CONNECTIONS = 60;

function arrivalOf(data: Graph, leg: BookedLeg | undefined): number | undefined {
  const rows = leg?.run ? runView(data, leg.run).rows : [];
  return leg && rows[rowsOfLeg(rows, leg)?.[1] ?? -1]?.arrival.Planned?.ms;
}

/** Keeps the run of a leg in the graph, with the days of series that it could change to within a day. */
function useLegShown(data: Graph, leg: BookedLeg): void {
  const arrives = arrivalOf(data, leg);
  useDaysShown({ runs: [leg.run], place: leg.to, span: arrives === undefined ? undefined : [arrives, arrives + DAY] });
}

/** The runs that leave where a leg ends, after it is planned to arrive, each as a leg to its own end. */
function connections(data: Graph, before: BookedLeg | undefined): (BookedLeg & { readonly label: string })[] {
  if (!before?.run || !before.to) return [];
  const arrives = arrivalOf(data, before) ?? -Infinity;
  return departuresFrom(data, before.to)
    .flatMap(({ run, row, cancelled, onward }) => {
      const time = row.departure.Planned;
      if (!time || time.ms < arrives || cancelled || run.id === before.run) return [];
      const label = `${run.numbers[0] ?? ''} to ${onward.at(-1)}, ${momentText(time, row.zone)}`;
      return [{ label, run: run.id, from: before.to, to: run.rows.at(-1)?.place }];
    })
    .slice(0, MOST_CONNECTIONS);
}

const END_LABELS = {
  ticket: { from: 'Boards at', to: 'Leaves at' },
  waybill: { from: 'Loaded at', to: 'Unloaded at' },
};

interface LegFieldsProps {
  readonly kind: BookingFacts['kind'];
  readonly leg: BookedLeg;
  readonly before: BookedLeg | undefined;
  readonly onChange: (leg: BookedLeg) => void;
}

function LegFields({ kind, leg, before, onChange }: LegFieldsProps) {
  const data = useData();
  useLegShown(data, leg);
  const others = connections(data, before);
  const own = { value: leg.run ?? '', label: leg.run ? runLabel(runOf(data, leg.run)) : 'No run' };
  const runs = new Map([
    [own.value, own],
    ...others.map(({ run = '', label }) => [run, { value: run, label }] as const),
  ]);
  const stops = leg.run ? runView(data, leg.run).rows.flatMap(({ place, pass }) => (place && !pass ? place : [])) : [];
  const end = (side: 'from' | 'to') => (
    <Select
      label={END_LABELS[kind][side]}
      value={leg[side] ?? ''}
      options={[...new Set([...stops, leg[side] ?? ''])].map((value) => ({
        value,
        label: value ? placeName(data, value) : 'No place',
      }))}
      onChange={(place) => onChange({ ...leg, [side]: place || undefined })}
    />
  );
  return (
    <>
      <Select
        label={before ? 'Then run' : 'Run'}
        value={own.value}
        options={[...runs.values()]}
        disabled={runs.size < 2}
        onChange={(run) => onChange(others.find((other) => other.run === run) ?? leg)}
      />
      {end('from')}
      {end('to')}
    </>
  );
}

interface BookingDialogProps {
  readonly start: BookingFacts;
  /** A new booking has none. */
  readonly id?: Term | undefined;
  readonly onClose: () => void;
}

export function BookingDialog({ start, id, onClose }: BookingDialogProps) {
  const data = useData();
  const { kind } = start;
  const [reference, setReference] = useState(start.reference);
  const [amount, setAmount] = useState(String(start.amount ?? ''));
  const [minutes, setMinutes] = useState(String(start.changeMinutes));
  const [legs, setLegs] = useState(start.legs);
  const facts = { kind, reference, legs, amount: parseAmount(amount), changeMinutes: parseAmount(minutes) ?? 0 };
  const [fault, [next]] = [bookingFault(data, facts), connections(data, legs.at(-1))];
  const problem = amountProblem(amount, kind === 'ticket');
  const minutesProblem = /^\d*$/.test(minutes.trim()) ? undefined : 'Type whole minutes';
  const run = () => editRail(`Save a ${kind}`, (draft) => writeBooking(draft, facts, id));
  return (
    <Dialog
      wide
      title={`${id ? 'Change the' : 'New'} ${kind}`}
      onClose={onClose}
      submit={{ label: 'Save', run, disabled: !!(problem ?? minutesProblem) }}
    >
      <div className="form-grid">
        <TextField label="Reference" value={reference} onChange={setReference} />
        <TextField
          label={kind === 'ticket' ? 'Passengers' : 'Mass (t)'}
          value={amount}
          problem={problem}
          onChange={setAmount}
        />
        {legs.length > 1 && (
          <TextField label="Minutes for a change" value={minutes} problem={minutesProblem} onChange={setMinutes} />
        )}
      </div>
      {legs.map((leg, i) => (
        <div key={i} className="booking-leg">
          <LegFields
            kind={kind}
            leg={leg}
            before={legs[i - 1]}
            onChange={(changed) => setLegs(legs.with(i, changed))}
          />
          <IconButton
            icon={Trash2}
            label={`Remove leg ${i + 1}`}
            disabled={legs.length < 2}
            onClick={() => setLegs(legs.toSpliced(i, 1))}
          />
        </div>
      ))}
      <div className="row">
        <Button icon={Plus} disabled={!next} onClick={() => next && setLegs([...legs, next])}>
          Add a change
        </Button>
        {!next && <span className="muted small">No later run leaves {placeName(data, legs.at(-1)?.to)}.</span>}
      </div>
      {fault && <p className="field-problem">It {fault}.</p>}
    </Dialog>
  );
}
