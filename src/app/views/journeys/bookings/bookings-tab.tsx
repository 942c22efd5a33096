import { Pencil, Plus, Ticket, Trash2 } from 'lucide-react';
import { runOf } from '../../../../rail/journey/run';
import type { RunView } from '../../../../rail/journey/view';
import {
  amountText,
  type Booking,
  bookingName,
  bookingsOn,
  deleteBooking,
  loadsAlong,
} from '../../../../rail/network/bookings';
import { placeName } from '../../../../rail/places/place';
import { bookingFault } from '../../../../rail/rules/bookings';
import { removeRail, useData } from '../../../railway/editing';
import { Button, IconButton } from '../../../ui/button';
import { showDialog } from '../../../ui/dialog';
import { Empty, Section } from '../../../ui/workspace';
import { BookingDialog } from './booking-dialog';

const KINDS = ['ticket', 'waybill'] as const;

function BookingRow({ booking }: { readonly booking: Booking }) {
  const data = useData();
  const { id, kind, amount, legs } = booking;
  const [name, fault] = [bookingName(booking), bookingFault(data, booking)];
  const way = legs.map(({ run, to }) => `${(run && runOf(data, run).numbers[0]) ?? 'on'} to ${placeName(data, to)}`);
  return (
    <tr>
      <td>{name}</td>
      <td>{amount && amountText(kind, amount)}</td>
      <td>
        From {placeName(data, legs[0]?.from)}: {way.join(', then ')}
        {fault && <p className="field-problem">It {fault}.</p>}
      </td>
      <td>
        <span className="row">
          <IconButton
            icon={Pencil}
            label={`Change: ${name}`}
            onClick={() => showDialog((close) => <BookingDialog start={booking} id={id} onClose={close} />)}
          />
          <IconButton
            icon={Trash2}
            label={`Delete: ${name}`}
            onClick={() => removeRail(`Deleted the ${kind}`, (draft) => deleteBooking(draft, id))}
          />
        </span>
      </td>
    </tr>
  );
}

export function BookingsTab({ run }: { readonly run: RunView }) {
  const data = useData();
  const [bookings, loads, { rows }] = [bookingsOn(data, run.id), loadsAlong(data, run.id), run];
  const legs = [{ run: run.id, from: rows[0]?.place, to: rows.at(-1)?.place }];
  const actions = KINDS.map((kind) => {
    const start = { kind, legs, reference: '', amount: kind === 'ticket' ? 1 : undefined, changeMinutes: 5 };
    return (
      <Button
        key={kind}
        icon={Plus}
        disabled={rows.length < 2}
        onClick={() => showDialog((close) => <BookingDialog start={start} onClose={close} />)}
      >
        Add a {kind}
      </Button>
    );
  });
  if (bookings.length === 0) {
    return (
      <Empty icon={Ticket} title="No bookings" actions={actions}>
        A ticket or a waybill goes from one stop to a later one, on this run or with changes. The load on each section
        follows from them.
      </Empty>
    );
  }
  const stops = rows.flatMap((row, i) => (row.pass ? [] : [{ name: row.name, load: loads[i], i }]));
  const kinds = KINDS.filter((kind) => bookings.some((booking) => booking.kind === kind));
  return (
    <div className="scroll">
      <Section title="Load on each section">
        <table className="table" aria-label="Load on each section">
          <tbody>
            {stops.slice(0, -1).map(({ name, load, i }, n) => (
              <tr key={i}>
                <td>
                  {name} – {stops[n + 1]?.name}
                </td>
                {kinds.map((kind) => (
                  <td key={kind}>
                    <span className="row">
                      <progress
                        aria-hidden
                        value={load?.[kind]}
                        max={Math.max(...loads.map((each) => each[kind])) || 1}
                      />
                      {amountText(kind, load?.[kind] ?? 0)}
                    </span>
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </Section>
      <Section title="Tickets and waybills" actions={actions}>
        <table className="table" aria-label="Tickets and waybills">
          <tbody>
            {bookings.map((booking) => (
              <BookingRow key={booking.id} booking={booking} />
            ))}
          </tbody>
        </table>
      </Section>
    </div>
  );
}
