import { useState } from 'react';
import type { ImportOptions } from '../../../rail/exchange/source';
import { DateField } from '../../ui/date-field';
import { Select } from '../../ui/fields';

const SCOPES = [
  { value: 'all', label: 'All days' },
  { value: 'range', label: 'A range of days' },
  { value: 'one', label: 'One day' },
] as const;
type Scope = (typeof SCOPES)[number]['value'];

const SCOPE_ASKED_FOR: Readonly<Record<string, Scope>> = { date: 'one', days: 'range' };

interface ImportDaysProps {
  /** Where the calendars open. */
  readonly near: string | undefined;
  /** The option that the file asks about. */
  readonly asked: string | undefined;
  readonly options: ImportOptions;
  readonly onChange: (patch: ImportOptions) => void;
}

/** An empty date is passed on as it is, so that the preview asks for it and does not take all days. */
function optionsFor(scope: Scope, { first, last }: { first: string; last: string }): ImportOptions {
  return { date: scope === 'one' ? first : undefined, days: scope === 'range' ? `${first}..${last}` : undefined };
}

/** Which days to import. */
export function ImportDays({ near, asked = '', options, onChange }: ImportDaysProps) {
  const [dates, setDates] = useState({ first: '', last: '' });
  const chosen = options.days !== undefined ? 'range' : options.date !== undefined ? 'one' : undefined;
  const scope = chosen ?? SCOPE_ASKED_FOR[asked] ?? 'all';
  const field = (end: keyof typeof dates) => ({
    ofRun: true,
    value: dates[end],
    near: dates.first || near,
    onCommit(date: string) {
      setDates({ ...dates, [end]: date });
      onChange(optionsFor(scope, { ...dates, [end]: date }));
    },
  });
  return (
    <div className="import-fields">
      <Select label="Days" value={scope} options={SCOPES} onChange={(next) => onChange(optionsFor(next, dates))} />
      {scope !== 'all' && <DateField label={scope === 'one' ? 'Day' : 'First day'} {...field('first')} />}
      {scope === 'range' && <DateField label="Last day" {...field('last')} />}
    </div>
  );
}
