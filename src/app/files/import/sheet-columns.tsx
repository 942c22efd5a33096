import { capital } from '../../../base/wording';
import type { SheetPreview } from '../../../project/open/preview';
import { fieldsFor, type Layout, TABLE_KINDS, TABLES } from '../../../rail/exchange/tables/layout';
import { Select } from '../../ui/fields';

interface SheetColumnsProps {
  readonly sheet: SheetPreview;
  readonly titled: boolean;
  readonly onChange: (layout: Layout) => void;
}

const KINDS = [
  ...TABLE_KINDS.map((value) => ({ value, label: TABLES[value].title })),
  { value: '' as const, label: 'Nothing to import' },
];

/** The guess at what a sheet holds, over its first rows, for the user to change. */
export function SheetColumns({ sheet: { title, layout, own, rows }, titled, onChange }: SheetColumnsProps) {
  const { kind, header, fields } = layout;
  const columns = Array.from({ length: Math.max(...rows.map((row) => row.length)) }, (_, at) => at);
  const guessed = (next: Omit<Layout, 'fields'>) =>
    onChange({ ...next, fields: next.kind ? fieldsFor(next.kind, rows[next.header] ?? [], own) : [] });
  const choices = [
    { value: '', label: 'Leave out' },
    ...Object.entries(kind ? TABLES[kind].columns : {}).map(([value, { label }]) => ({ value, label })),
    ...((kind && own[kind]) ?? []).map(({ key, heading }) => ({ value: key, label: capital(heading) })),
  ];
  const assign = (at: number, field: string) =>
    onChange({
      ...layout,
      fields: columns.map((other) =>
        other === at ? field || undefined : fields[other] === field ? undefined : fields[other],
      ),
    });
  return (
    <section className="stack" aria-label={title}>
      {titled && <h3>{title}</h3>}
      <div className="import-fields">
        <Select
          label="It holds"
          value={kind ?? ''}
          options={KINDS}
          onChange={(next) => guessed({ header, kind: next || undefined })}
        />
        <Select
          label="Headings"
          value={String(header)}
          options={[
            { value: '-1', label: 'There are none' },
            ...rows.map((_, at) => ({ value: String(at), label: `In row ${at + 1}` })),
          ]}
          onChange={(next) => guessed({ kind, header: Number(next) })}
        />
      </div>
      <div className="import-sheet">
        <table className="table">
          <thead>
            <tr>
              {columns.map((at) => (
                <th key={at}>
                  <Select
                    label={`Column ${rows[header]?.[at] || at + 1}`}
                    hideLabel
                    value={fields[at] ?? ''}
                    options={choices}
                    onChange={(field) => assign(at, field)}
                  />
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.slice(Math.max(0, header)).map((row, index) => (
              <tr key={index} data-headings={header >= 0 && index === 0}>
                {columns.map((at) => (
                  <td key={at} className={fields[at] ? 'truncate' : 'truncate muted'}>
                    {row[at]}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </section>
  );
}
