import { useMutation } from '@tanstack/react-query';
import { useState } from 'react';
import { periodText } from '../../rail/series/calendar';
import { DatedDaysFields } from '../files/dated-days';
import { openChosen } from '../files/open';
import { useDatedDays } from '../files/use-dated-days';
import { withProgress } from '../store/jobs';
import { messageOf, notify } from '../store/notices';
import { preference } from '../store/preferences';
import { DateField } from '../ui/date-field';
import { Dialog } from '../ui/dialog';
import { Select, TextField } from '../ui/fields';
import { runTask } from '../worker/run-task';

const lastAddress = preference('store');
const ACTIONS = [
  { value: 'add', label: 'Publish: add this project’s data to the graph' },
  { value: 'replace', label: 'Publish: replace the whole graph with this project’s data' },
  { value: 'load', label: 'Load runs from the graph' },
] as const;

export function PublishDialog({ onClose }: { readonly onClose: () => void }) {
  const [action, setAction] = useState<(typeof ACTIONS)[number]['value']>('add');
  const [form, setForm] = useState({ address: lastAddress.read() ?? '', user: '', password: '', from: '', until: '' });
  const { fields, days, isReady } = useDatedDays();
  const field = (name: keyof typeof form) => ({
    value: form[name],
    onChange: (text: string) => setForm({ ...form, [name]: text }),
  });

  /** Gives the reason, if it fails. */
  const work = () =>
    withProgress('Talking to the store', async (controls) => {
      const { from, until, ...store } = form;
      if (!store.address.includes('@')) lastAddress.write(store.address);
      try {
        if (action === 'load') {
          const { hasRuns, turtle } = await runTask('publish', 'load', { store, days: { from, until } }, controls);
          if (!hasRuns && (from || until)) return 'The store has no run on those days.';
          openChosen([{ file: new File([turtle], 'Runs from the store.ttl') }]);
        } else {
          await runTask('publish', 'send', { store, mode: action, days }, controls);
          notify(
            days
              ? `The data is published, with each series whole and its dated runs of ${periodText(days)}.`
              : 'The data is published.',
          );
        }
        return void onClose();
      } catch (failure) {
        return messageOf(failure);
      }
    });
  const { mutate, data: failure, isPending } = useMutation({ mutationFn: work, networkMode: 'always' });
  const run = () => {
    mutate();
    return false;
  };
  return (
    <Dialog
      title="Publish or load runs"
      onClose={onClose}
      submit={{
        label: action === 'load' ? 'Load' : 'Publish',
        disabled: isPending || !form.address.trim() || (action !== 'load' && !isReady),
        run,
      }}
    >
      <TextField
        label="Address of the graph"
        placeholder="https://example.org/rail/data?default"
        hint="In a SPARQL 1.1 Graph Store. Nothing is sent until you press the button, and only there."
        {...field('address')}
      />
      <Select label="What to do" value={action} options={ACTIONS} onChange={setAction} />
      {action === 'load' && (
        <div className="row">
          <DateField label="First day" {...field('from')} />
          <DateField label="Last day" near={form.from} {...field('until')} />
        </div>
      )}
      {action !== 'load' && fields && <DatedDaysFields {...fields} />}
      <TextField label="User name" hint="If the store needs one." {...field('user')} />
      <TextField
        label="Password or token"
        type="password"
        hint="It is forgotten when this dialog closes."
        {...field('password')}
      />
      {failure && (
        <p className="field-problem" role="alert">
          {failure}
        </p>
      )}
    </Dialog>
  );
}
