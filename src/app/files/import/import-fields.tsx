import { useState } from 'react';
import { counted } from '../../../base/wording';
import type { Preview, SheetPreview } from '../../../project/open/preview';
import type { FeedOutline } from '../../../rail/exchange/gtfs/choice';
import type { ImportOptions } from '../../../rail/exchange/source';
import { isCalendarField } from '../../../rail/exchange/tables/layout';
import { Checkbox, SearchBox, Select, TextField } from '../../ui/fields';
import { bestMatches } from '../../ui/matching';
import { ZoneField } from '../../ui/zone-field';
import { ImportDays } from './import-days';

interface FieldsProps {
  readonly options: ImportOptions;
  readonly onChange: (patch: ImportOptions) => void;
}

const CHOICES = [
  {
    option: 'dateOrder',
    label: 'Dates',
    values: { 'day-first': 'Day first: 01/02 is 1 February', 'month-first': 'Month first: 01/02 is 2 January' },
  },
  {
    option: 'decimal',
    label: 'Decimal mark',
    values: { point: 'Point: 1,250 is over a thousand', comma: 'Comma: 1,250 is one and a quarter' },
  },
  {
    option: 'clockChange',
    label: 'Times in a clock change',
    values: {
      earlier: 'The earlier moment',
      later: 'The later moment',
      'running-times': 'A series keeps its running times',
    },
  },
] as const;

const hasOperatingDays = ({ layout }: SheetPreview) => layout.fields.some(isCalendarField);

/** A choice shows only once a file has raised it. */
export function ImportFields({
  preview: { feed, question, sheets },
  options,
  onChange,
}: FieldsProps & { readonly preview: Preview }) {
  const isRaised = (option: keyof ImportOptions) => question?.option === option || options[option] !== undefined;
  return (
    <>
      {(sheets.length === 0 || sheets.some(hasOperatingDays) || isRaised('date') || isRaised('days')) && (
        <ImportDays near={feed?.span[0]} asked={question?.option} options={options} onChange={onChange} />
      )}
      <div className="import-fields">
        {feed ? (
          <TextField
            label="Only these trains"
            placeholder="All, or numbers with commas between"
            value={options.trips?.join(', ') ?? ''}
            onCommit={(text) =>
              onChange({
                trips: text
                  .split(/[,;]/)
                  .map((trip) => trip.trim())
                  .filter(Boolean),
              })
            }
          />
        ) : (
          <ZoneField
            label="Time zone of places that have none"
            value={options.zone ?? ''}
            onCommit={(zone) => onChange({ zone })}
          />
        )}
        {CHOICES.filter(({ option }) => isRaised(option)).map(({ option, label, values }) => (
          <Select
            key={option}
            label={label}
            value={options[option] ?? ''}
            options={Object.entries({ '': 'Choose…', ...values }).map(([value, text]) => ({ value, label: text }))}
            onChange={(value) => onChange({ [option]: value || undefined })}
          />
        ))}
      </div>
      {feed && feed.routes.length > 1 && <Routes feed={feed} options={options} onChange={onChange} />}
    </>
  );
}

function Routes({ feed, options: { routes = [] }, onChange }: FieldsProps & { readonly feed: FeedOutline }) {
  const [text, setText] = useState('');
  return (
    <fieldset className="import-routes">
      <legend className="field-label">
        {routes.length > 0 ? `Only ${counted(routes.length, 'route')}` : 'All routes, unless you tick some'}
      </legend>
      <SearchBox label="Find a route" value={text} onChange={setText} />
      <div className="scroll">
        {bestMatches(feed.routes, text, ({ name }) => name, 300).map(({ id, name, trips }) => (
          <Checkbox
            key={id}
            label={`${name} (${trips})`}
            checked={routes.includes(id)}
            onChange={(on) => onChange({ routes: on ? [...routes, id] : routes.filter((other) => other !== id) })}
          />
        ))}
      </div>
    </fieldset>
  );
}
