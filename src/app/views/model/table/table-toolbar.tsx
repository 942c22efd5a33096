import { FileSpreadsheet, Languages } from 'lucide-react';
import { type ReactNode, useMemo, useRef } from 'react';
import { cellText } from '../../../../project/terms-table/cells';
import { headingOf } from '../../../../project/terms-table/columns';
import type { RowChoice } from '../../../../project/terms-table/row-order';
import type { TermTable } from '../../../../project/terms-table/table';
import { Button } from '../../../ui/button';
import { SearchBox, Select } from '../../../ui/fields';
import { Menu } from '../../../ui/menu';

interface ToolbarProps {
  readonly table: TermTable;
  readonly isReadOnly: boolean;
  readonly choice: RowChoice;
  readonly onChoice: (choice: RowChoice) => void;
  readonly onAddLanguage: () => void;
  readonly onDownload: (format: 'csv' | 'xlsx') => void;
  readonly onFile: (file: File) => void;
  readonly children: ReactNode;
}

const NEVER_MISSING = ['name', 'kind', 'retired'];

function missingOptions(table: TermTable) {
  return table.columns
    .filter(({ field }) => !NEVER_MISSING.includes(field))
    .map((column) => {
      const count = table.rows.filter((iri) => cellText(table, iri, column) === '').length;
      return { value: headingOf(column), label: `Missing ${headingOf(column)}: ${count.toLocaleString('en')}` };
    });
}

export function TableToolbar({ table, isReadOnly, choice, children, ...on }: ToolbarProps) {
  const input = useRef<HTMLInputElement>(null);
  const missing = useMemo(() => missingOptions(table), [table]);
  return (
    <div className="toolbar table-toolbar">
      <SearchBox
        label={`Find ${table.noun}s`}
        value={choice.search}
        onChange={(search) => on.onChoice({ ...choice, search })}
      />
      <Select
        hideLabel
        label="Show"
        value={choice.missing ?? ''}
        options={[{ value: '', label: `All ${table.noun}s` }, ...missing]}
        onChange={(heading) => on.onChoice({ ...choice, missing: heading || undefined })}
      />
      <div className="row table-actions">
        {children}
        <Button variant="quiet" icon={Languages} title="Add a language" onClick={on.onAddLanguage}>
          Language
        </Button>
        <Menu
          align="end"
          entries={[
            { label: 'Download as xlsx', run: () => on.onDownload('xlsx') },
            { label: 'Download as CSV', run: () => on.onDownload('csv') },
            'separator',
            { label: 'Read a file back…', disabled: isReadOnly, run: () => input.current?.click() },
          ]}
        >
          <Button variant="quiet" icon={FileSpreadsheet}>
            Spreadsheet
          </Button>
        </Menu>
      </div>
      <input
        ref={input}
        type="file"
        aria-label="Spreadsheet to read back"
        accept=".xlsx,.csv,.tsv,.txt"
        hidden
        disabled={isReadOnly}
        onChange={({ target }) => {
          const [file] = target.files ?? [];
          if (file) on.onFile(file);
          target.value = '';
        }}
      />
    </div>
  );
}
