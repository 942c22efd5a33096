import { useState } from 'react';
import { capital } from '../../../../base/wording';
import { vehiclesIn } from '../../../../rail/fleet/composition';
import { stockOf, stockText } from '../../../../rail/fleet/stock';
import type { RunView } from '../../../../rail/journey/view';
import { companyName } from '../../../../rail/places/company';
import { addMessage } from '../../../../rail/states/message';
import type { State } from '../../../../rail/states/state';
import { stateText } from '../../../../rail/states/summary';
import { momentText } from '../../../../rail/time/format';
import { MINUTE, type Time } from '../../../../rail/time/stamp';
import { inZone } from '../../../../rail/time/zone';
import { createAndShow, useData } from '../../../railway/editing';
import { MomentField } from '../../../railway/fields/moment-field';
import { useProject } from '../../../store/project';
import { Dialog, showDialog } from '../../../ui/dialog';
import { Field, Select, TextField } from '../../../ui/fields';

const LONGEST_SIDE = 1280;

/** The model holds images as PNG. Redrawing also leaves the camera's own notes, such as its position, behind. */
async function asPng(file: File): Promise<string> {
  const bitmap = await createImageBitmap(file);
  const scale = Math.min(1, LONGEST_SIDE / Math.max(bitmap.width, bitmap.height));
  const canvas = Object.assign(document.createElement('canvas'), {
    width: Math.ceil(bitmap.width * scale),
    height: Math.ceil(bitmap.height * scale),
  });
  canvas.getContext('2d')?.drawImage(bitmap, 0, 0, canvas.width, canvas.height);
  return canvas.toDataURL('image/png').replace(/^.*,/, '');
}

function MessageDialog({
  run,
  first,
  onClose,
}: {
  readonly run: RunView;
  readonly first: State;
  readonly onClose: () => void;
}) {
  const [data, zone] = [useData(), useProject((project) => run.zone ?? project.zone)];
  const [state, setState] = useState(first.id);
  const [chosen, setAbout] = useState<string>();
  const [sender, setSender] = useState(companyName(data, run.lead));
  const [comment, setComment] = useState('');
  const [time, setTime] = useState<Time | undefined>(() => inZone(Date.now() - (Date.now() % MINUTE), zone));
  const [image, setImage] = useState<{ png?: string; problem?: string; busy?: boolean }>({});
  const wagons = vehiclesIn(run.compositions)
    .map((id) => stockOf(data, id))
    .filter(({ kind }) => kind === 'wagon');
  const stock = new Map(
    [...wagons, ...run.loads.flatMap(({ units }) => units)].map((each) => [each.id, capital(stockText(each))]),
  );
  const about = chosen ?? run.loads.find(({ id }) => id === state)?.units[0]?.id ?? run.id;
  const attach = async (file: File | undefined) => {
    setImage({ busy: !!file });
    if (file)
      setImage(
        await asPng(file).then(
          (png) => ({ png }),
          () => ({ problem: `${file.name} is not an image that the browser can read.` }),
        ),
      );
  };
  const make = () =>
    createAndShow('Make a message', (draft) => {
      addMessage(draft, state, { about, sender, time, comment, image: image.png });
      return { run: run.id, tab: 'messages' };
    });
  return (
    <Dialog
      title="New message"
      onClose={onClose}
      submit={{ label: 'Make the message', run: make, disabled: !time || !sender.trim() || image.busy }}
    >
      <Select
        label="State to report"
        value={state}
        onChange={setState}
        options={run.states.map((each) => ({
          value: each.id,
          label: `${each.role} ${each.noun}: ${stateText(data, each)}${each.from ? `, ${momentText(each.from, zone)}` : ''}`,
        }))}
      />
      <Select
        label="About"
        value={about}
        onChange={setAbout}
        options={[
          { value: run.id, label: `Run ${run.title}` },
          ...[...stock].map(([value, label]) => ({ value, label })),
        ]}
      />
      <div className="form-grid">
        <TextField label="Sender" value={sender} onChange={setSender} />
        <MomentField label="Reported" zone={zone} value={time} onChange={setTime} />
      </div>
      <TextField label="Comment" multiline value={comment} onChange={setComment} />
      <Field label="Image" problem={image.problem}>
        {(id) => <input id={id} type="file" accept="image/*" onChange={({ target }) => attach(target.files?.[0])} />}
      </Field>
    </Dialog>
  );
}

export const askForMessage = (run: RunView, state: State): void =>
  showDialog((close) => <MessageDialog run={run} first={state} onClose={close} />);
