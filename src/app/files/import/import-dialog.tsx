import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { LoaderCircle } from 'lucide-react';
import { useState } from 'react';
import { counted } from '../../../base/wording';
import type { Preview } from '../../../project/open/preview';
import type { ImportOptions } from '../../../rail/exchange/source';
import { messageOf } from '../../store/notices';
import { currentProject } from '../../store/project';
import { Button } from '../../ui/button';
import { Dialog } from '../../ui/dialog';
import { SeverityIcon } from '../../ui/severity-icon';
import { runTask } from '../../worker/run-task';
import type { Batch, Placement } from '../tasks';
import { ImportFields } from './import-fields';
import { SheetColumns } from './sheet-columns';
import './import.css';

interface ImportDialogProps {
  readonly title: string;
  readonly batch: Batch;
  readonly overlaps: boolean;
  readonly onChoose: (into: Placement['into'], options: ImportOptions) => unknown;
  readonly onClose: () => void;
}

const BAD_ROWS_SHOWN = 500;

export function ImportDialog({ title, batch, overlaps, onChoose, onClose }: ImportDialogProps) {
  const [options, setOptions] = useState<ImportOptions>({ zone: currentProject().zone });
  const {
    data: preview,
    error,
    isFetching,
  } = useQuery({
    queryKey: ['preview', batch.id, options],
    queryFn: ({ signal }) => runTask('files', 'preview', { batch, into: 'open', options }, { signal }),
    placeholderData: keepPreviousData,
    gcTime: 0,
  });
  const change = (patch: ImportOptions) => setOptions({ ...options, ...patch });
  const { outcome, question, sheets = [] } = preview ?? {};
  const isReady = !!outcome && !isFetching && !error;
  const asNew = () => {
    onClose();
    onChoose('new', options);
  };
  return (
    <Dialog
      wide
      title={`Import ${title}`}
      onClose={onClose}
      submit={{
        label: `${overlaps ? 'Merge' : 'Import'}${outcome?.badRows.length ? ' the good rows' : ''}`,
        disabled: !isReady || !outcome.changes,
        run: () => onChoose('open', options),
      }}
      footer={
        overlaps && (
          <Button disabled={!isReady} onClick={asNew}>
            Open as a new project
          </Button>
        )
      }
    >
      {sheets.map((sheet) => (
        <SheetColumns
          key={sheet.title}
          sheet={{ ...sheet, layout: options.layouts?.[sheet.title] ?? sheet.layout }}
          titled={sheets.length > 1}
          onChange={(layout) => change({ layouts: { ...options.layouts, [sheet.title]: layout } })}
        />
      ))}
      {preview && <ImportFields preview={preview} options={options} onChange={change} />}
      <div className="import-outcome stack" role="status" aria-busy={isFetching}>
        {isFetching ? (
          <p className="row muted">
            <LoaderCircle className="spin" aria-hidden /> Reading…
          </p>
        ) : error ? (
          <p className="row">
            <SeverityIcon severity="error" /> {messageOf(error)}
          </p>
        ) : (
          ((question && <strong>{question.text}</strong>) ?? (outcome && <Outcome outcome={outcome} />))
        )}
      </div>
    </Dialog>
  );
}

function Outcome({ outcome }: { readonly outcome: NonNullable<Preview['outcome']> }) {
  const { added, known, changes, firstRuns, badRows, notes } = outcome;
  return (
    <>
      <p>
        <strong>
          {added.length > 0
            ? `This brings ${added.join(', ')}.`
            : changes
              ? 'This adds details to what is there.'
              : 'There is nothing new in it.'}
        </strong>
        {known > 0 && ` Left out as repeats: ${known.toLocaleString('en')}.`}
      </p>
      {firstRuns.length > 0 && (
        <table className="table">
          <thead>
            <tr>
              {['The first runs', 'Days', 'Leaves', 'Arrives'].map((heading) => (
                <th key={heading}>{heading}</th>
              ))}
            </tr>
          </thead>
          <tbody>
            {firstRuns.map((run, index) => (
              <tr key={index}>
                {run.map((cell, at) => (
                  <td key={at}>{cell}</td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      )}
      {badRows.length > 0 && (
        <div>
          <p className="row">
            <SeverityIcon severity="warning" /> {counted(badRows.length, 'row')} cannot be used, and will be left out:
          </p>
          <ul>
            {badRows.slice(0, BAD_ROWS_SHOWN).map((row) => (
              <li key={row}>{row}</li>
            ))}
            {badRows.length > BAD_ROWS_SHOWN && <li>and {badRows.length - BAD_ROWS_SHOWN} more</li>}
          </ul>
        </div>
      )}
      {[...new Set(notes)].map((note) => (
        <p key={note} className="muted">
          {note}
        </p>
      ))}
    </>
  );
}
