import { Ellipsis, Stamp } from 'lucide-react';
import { useState } from 'react';
import type { Draft } from '../../../../rail/graph/draft';
import { membersOf, nameOf } from '../../../../rail/graph/reader';
import { daysUntil, type Keep, meetsClockChange, moveToDate } from '../../../../rail/journey/other-day';
import type { JourneyKind } from '../../../../rail/journey/run';
import { numbersIn, setJourneyKind, setNumbers } from '../../../../rail/journey/run-edits';
import { seriesMembers } from '../../../../rail/journey/series';
import { issueSchedule } from '../../../../rail/journey/versions';
import type { RunView } from '../../../../rail/journey/view';
import { ensureTrain } from '../../../../rail/states/edits';
import { isDate } from '../../../../rail/time/stamp';
import { t } from '../../../../rail/vocabulary';
import type { Term } from '../../../../rdf/term';
import { editRail, useData, useTogether } from '../../../railway/editing';
import { CompanyPicker } from '../../../railway/fields/company-picker';
import { OwnForm } from '../../../railway/own/own-form';
import { Button, IconButton } from '../../../ui/button';
import { Dialog, showDialog } from '../../../ui/dialog';
import { Checkbox, Field, Select, TextField } from '../../../ui/fields';
import { bestMatches } from '../../../ui/matching';
import { Menu } from '../../../ui/menu';
import { Picker } from '../../../ui/picker';
import { KeepSelect } from './repeat-dialog';
import { runActions } from './run-actions';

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
      <KeepSelect dates={[date]} value={keep} onChange={setKeep} />
    </Dialog>
  );
}

function changeDate(run: RunView, date: string): void {
  const days = daysUntil(run, date);
  const move = (keep: Keep) => editRail('Change the date', (draft) => moveToDate(draft, run, date, keep));
  if (meetsClockChange(run.rows, days)) showDialog((close) => <KeepDialog date={date} onKeep={move} onClose={close} />);
  else move('clock times');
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
  const shared = run.train !== undefined && data.subjects(t('hasTrain'), run.train).length > 1;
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
  const members = seriesMembers(useData(), run.series).length;
  const together = useTogether(({ series }) => series !== undefined && series === run.series);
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
        {members > 1 && (
          <span className="series-switch">
            <Checkbox
              label={`Edit all ${members} runs`}
              checked={together}
              onChange={(on) => useTogether.setState({ series: on ? run.series : undefined })}
            />
          </span>
        )}
        <Button
          icon={Stamp}
          disabled={run.locked || run.rows.length < 2}
          title="Freeze this version. A later edit starts a new one."
          onClick={() => change('Issue the schedule', (draft) => issueSchedule(draft, run.id))}
        >
          Issue
        </Button>
        <Menu entries={() => runActions(run)} align="end">
          <IconButton icon={Ellipsis} label="Run actions" />
        </Menu>
      </div>
      <div className="run-facts">
        <TextField
          label="Train numbers"
          value={run.numbers.join(', ')}
          onCommit={(text) => change('Change the train numbers', (draft) => setNumbers(draft, run.id, numbersIn(text)))}
        />
        <TextField
          label="Date"
          type="date"
          value={run.date ?? ''}
          check={(date) => (isDate(date) ? undefined : 'Not a date')}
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
      {together && (
        <p className="muted small">Timetable edits go to all {members} runs. The fields above change this run alone.</p>
      )}
    </div>
  );
}
