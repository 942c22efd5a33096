import { Download, Mail, Plus, Trash2 } from 'lucide-react';
import { stockOf, stockText } from '../../../../rail/fleet/stock';
import { isRun, runLabel } from '../../../../rail/journey/run';
import type { RunView } from '../../../../rail/journey/view';
import { railLayout } from '../../../../rail/json-layout';
import { allMessages, messageGraph } from '../../../../rail/states/message';
import { stateText } from '../../../../rail/states/summary';
import { momentText } from '../../../../rail/time/format';
import { railPrefixes } from '../../../../rail/vocabulary';
import { writeJsonLd } from '../../../../rdf/jsonld-writer';
import { removeRail, useData } from '../../../railway/editing';
import { Button, IconButton } from '../../../ui/button';
import { download } from '../../../ui/download';
import { Empty } from '../../../ui/workspace';
import { askForMessage } from './message-dialog';

export function MessagesTab({ run }: { readonly run: RunView }) {
  const data = useData();
  const own = new Set([run.id, ...run.states.map(({ id }) => id)]);
  const messages = allMessages(data).filter(
    ({ about, states }) => own.has(about ?? '') || states.some(({ id }) => own.has(id)),
  );
  const latest = run.states.findLast(({ role }) => role === 'Actual') ?? run.states.at(-1);
  const add = (
    <Button icon={Plus} disabled={!latest} onClick={() => latest && askForMessage(run, latest)}>
      New message
    </Button>
  );
  const save = (id: string) =>
    download(
      `Message ${runLabel(run)}.jsonld`,
      writeJsonLd(messageGraph(data, id), railLayout, railPrefixes),
      'application/ld+json',
    );
  if (messages.length === 0) {
    return (
      <Empty icon={Mail} title="No messages yet" actions={add}>
        A message reports one state to a partner{latest ? '' : ', so add a state first'}. To take in one that you
        received, open its file.
      </Empty>
    );
  }
  return (
    <>
      <div className="toolbar">{add}</div>
      <div className="scroll">
        {messages.map(({ id, about, sender, time, comment, image, states }) => (
          <article key={id} className="section">
            <div className="row">
              <h3 className="truncate">{sender ?? 'Unknown sender'}</h3>
              <span className="muted grow truncate">
                {[
                  time && momentText(time, run.zone),
                  about && `about ${isRun(data, about) ? 'the run' : stockText(stockOf(data, about))}`,
                ]
                  .filter(Boolean)
                  .join(', ')}
              </span>
              <Button icon={Download} onClick={() => save(id)}>
                Save as JSON-LD
              </Button>
              <IconButton
                icon={Trash2}
                label="Delete the message"
                onClick={() => removeRail('Deleted the message', (draft) => draft.delete(id))}
              />
            </div>
            {states.map((state) => (
              <p key={state.id}>
                {state.role} {state.noun}: <strong>{stateText(data, state)}</strong>
                {state.from && `, ${momentText(state.from, run.zone)}`}
              </p>
            ))}
            {comment && <p className="message-comment">{comment}</p>}
            {image && /^[A-Za-z0-9+/=\s]+$/.test(image) && (
              <img
                className="message-image"
                alt="Sent with the message"
                src={`data:image/png;base64,${image.replace(/\s/g, '')}`}
              />
            )}
          </article>
        ))}
      </div>
    </>
  );
}
