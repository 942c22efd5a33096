import { Ellipsis, Stamp } from 'lucide-react';
import { useState } from 'react';
import type { Draft } from '../../../../rail/graph/draft';
import { membersOf, nameOf } from '../../../../rail/graph/reader';
import type { Keep } from '../../../../rail/journey/clock-shift';
import { daysUntil, meetsClockChange, moveToDate } from '../../../../rail/journey/other-day';
import type { JourneyKind } from '../../../../rail/journey/run';
import { numbersIn, setJourneyKind, setNumbers } from '../../../../rail/journey/run-edits';
import { issueSchedule } from '../../../../rail/journey/versions';
import type { RunView } from '../../../../rail/journey/view';
import { dayOfRun } from '../../../../rail/series/day';
import { seriesOf } from '../../../../rail/series/derived';
import { ensureTrain } from '../../../../rail/states/edits';
import { dayText } from '../../../../rail/time/format';
import { rg, t } from '../../../../rail/vocabulary';
import type { Term } from '../../../../rdf/term';
import { currentData, editRail, useData } from '../../../railway/editing';
import { CompanyPicker } from '../../../railway/fields/company-picker';
import { OwnForm } from '../../../railway/own/own-form';
import { useScope } from '../../../railway/scope';
import { Button, IconButton } from '../../../ui/button';
import { DateField } from '../../../ui/date-field';
import { Dialog, showDialog } from '../../../ui/dialog';
import { Field, Select, TextField } from '../../../ui/fields';
import { bestMatches } from '../../../ui/matching';
import { Menu } from '../../../ui/menu';
import { Picker } from '../../../ui/picker';
import { askForRange } from '../series/range-dialog';
import { SeriesBar } from '../series/series-bar';
import { KEEPS, runActions } from './run-actions';

const KINDS: { value: JourneyKind; label: string }[] = [
  { value: 'PlannedJourney', label: 'Planned' },
  { value: 'Path', label: 'Path' },
  { value: 'UndeterminedJourney', label: 'Undetermined' },
];

function KeepDialog({ date, onKeep, onClose }: { date: string; onKeep: (keep: Keep) => void; onClose: () => void }) {
  const [keep, setKeep] = useState<Keep | ''>('');
  return (
    <Dialog
      title="The clocks change"
      onClose={onClose}
      submit={{ label: 'Move the run', disabled: !keep, run: () => keep && onKeep(keep) }}
    >
      <Select
        label={`The clocks change under the run of ${dayText(date)}`}
        hint="Where a clock time is skipped or comes twice, the running times are kept."
        value={keep}
        onChange={setKeep}
        options={[{ value: '', label: 'Choose what to keep…' }, ...KEEPS]}
      />
    </Dialog>
  );
}

function changeDate(run: RunView, date: string): void {
  const days = daysUntil(run, date);
  const move = (keep: Keep) => editRail('Change the date', (draft) => moveToDate(draft, run, date, keep));
  if (meetsClockChange(run.rows, days)) showDialog((close) => <KeepDialog date={date} onKeep={move} onClose={close} />);
  else move('clock times');
}

/** A day of a series is issued with the others that its edits are for, or the user says which. */
function issue(run: RunView): void {
  const { scope } = useScope.getState();
  const day = dayOfRun(currentData(), run.id);
  const series = seriesOf(currentData(), day?.series);
  if (series && day && scope !== 'day') askForRange({ action: 'Issue', series, date: day.date, scope: scope ?? 'day' });
  else editRail('Issue the schedule', (draft) => issueSchedule(draft, run.id));
}

function TrainPicker({ run, id }: { readonly run: RunView; readonly id: string }) {
  const data = useData();
  const named = () =>
    membersOf(data, t('Train')).flatMap((value) =>
      nameOf(data, value) ? [{ value, label: nameOf(data, value) ?? '' }] : [],
    );
  const rename = (name: string) =>
    editRail('Name the train', (draft) => draft.setText(ensureTrain(draft, run.id), t('name'), name));
  const use = (train: Term | undefined) =>
    editRail('Change the train', (draft) => draft.set(run.id, t('hasTrain'), train));
  const shared =
    run.train !== undefined &&
    data.subjects(t('hasTrain'), run.train).length + data.subjects(rg('trainSet'), run.train).length > 1;
  return (
    <Picker
      id={id}
      label="Train set"
      value={(run.train && nameOf(data, run.train)) ?? ''}
      search={(text) => bestMatches(named(), text, ({ label }) => label)}
      onPick={use}
      onClear={() => (shared ? use(undefined) : run.train && rename(''))}
      create={{ label: (name) => `Call this train “${name}”`, run: rename }}
    />
  );
}

export function RunHeader({ run }: { readonly run: RunView }) {
  const change = (label: string, work: (draft: Draft) => void) => editRail(label, work);
  return (
    <div className="run-header">
      <div className="row">
        <h2 className="truncate">{run.title}</h2>
        {run.cancelled && <span className="badge">Cancelled</span>}
        {run.schedule && (
          <span className={run.locked ? 'badge accent' : 'badge'}>
            Version {run.versions.length}, {run.locked ? 'issued' : 'draft'}
          </span>
        )}
        <span className="grow" />
        <Button
          icon={Stamp}
          disabled={run.locked || run.rows.length < 2}
          title="Freeze this version. A later edit starts a new one."
          onClick={() => issue(run)}
        >
          Issue
        </Button>
        <Menu entries={() => runActions(run)} align="end">
          <IconButton icon={Ellipsis} label="Run actions" />
        </Menu>
      </div>
      <SeriesBar run={run} />
      <div className="run-facts">
        <TextField
          label="Train numbers"
          value={run.numbers.join(', ')}
          onCommit={(text) => change('Change the train numbers', (draft) => setNumbers(draft, run.id, numbersIn(text)))}
        />
        <DateField
          ofRun
          label="Date"
          value={run.date ?? ''}
          check={(date) => (date ? undefined : 'A run needs a date')}
          onCommit={(date) => changeDate(run, date)}
        />
        <Select
          label="Journey"
          value={run.kind}
          options={KINDS}
          onChange={(kind) => change('Change the kind of journey', (draft) => setJourneyKind(draft, run.id, kind))}
        />
        <Field label="Lead undertaking">
          {(id) => (
            <CompanyPicker
              id={id}
              label="Lead undertaking"
              company={run.lead}
              write={(draft, company) => draft.set(run.id, t('trainLeadRU'), company)}
            />
          )}
        </Field>
        <Field label="Train set">{(id) => <TrainPicker id={id} run={run} />}</Field>
        <TextField
          label="Run name"
          value={run.name ?? ''}
          placeholder="Optional"
          onCommit={(name) => change('Rename the run', (draft) => draft.setText(run.id, t('name'), name))}
        />
      </div>
      <div className="form-grid own-form">
        <OwnForm node={run.id} family="run" zone={run.zone} />
      </div>
    </div>
  );
}
