import { ClipboardPaste, Trash2 } from 'lucide-react';
import { useState } from 'react';
import { CHARACTERISTICS, type Values, valuesBy } from '../../../rail/fleet/characteristics';
import {
  applyCodes,
  type Restriction,
  readCodes,
  restrictionsOf,
  STATED,
  withdrawCode,
} from '../../../rail/fleet/restrictions';
import type { Authorisation } from '../../../rail/fleet/vehicle-type';
import type { Term } from '../../../rdf/term';
import { editRail, removeRail, useData } from '../../railway/editing';
import { Button, IconButton } from '../../ui/button';
import { Dialog, showDialog } from '../../ui/dialog';
import { TextField } from '../../ui/fields';
import { Menu } from '../../ui/menu';
import { Section } from '../../ui/workspace';

function CodeTable({
  codes,
  onRemove,
}: {
  readonly codes: readonly Restriction[];
  readonly onRemove?: (code: string) => void;
}) {
  return (
    codes.length > 0 && (
      <table className="table codes" aria-label="Coded restrictions">
        <thead>
          <tr>
            <th>Code</th>
            <th>Meaning</th>
            <th>Follows from</th>
          </tr>
        </thead>
        <tbody>
          {codes.map(({ code, meaning, source }) => (
            <tr key={code + meaning}>
              <td>{code}</td>
              <td>{meaning}</td>
              <td className="muted">
                <span className="row">
                  {source ? CHARACTERISTICS[source].label : 'Stated'}
                  {!source && onRemove && (
                    <IconButton icon={Trash2} label={`Remove ${code}`} onClick={() => onRemove(code)} />
                  )}
                </span>
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    )
  );
}

function CodesDialog({ apply, onClose }: { readonly apply: (text: string) => boolean; readonly onClose: () => void }) {
  const [text, setText] = useState('');
  const { values, stated } = readCodes(text);
  const codes = restrictionsOf(
    useData(),
    valuesBy((key) => values[key] ?? []),
    stated,
  );
  return (
    <Dialog
      title="Paste codes"
      onClose={onClose}
      submit={{ label: 'Set the values', run: () => apply(text), disabled: codes.length === 0 }}
    >
      <TextField
        label="Codes"
        multiline
        value={text}
        onChange={setText}
        hint="Like 1.1.150, 1.3.120, 2.2.4, 3.1.1. After 2.1, 2.4 or 2.5, name the value: 2.1 G1."
      />
      <CodeTable codes={codes} />
    </Dialog>
  );
}

interface RestrictionsProps {
  /** The type, or one of its modes. */
  readonly node: Term;
  readonly values: Values;
  readonly authorisation: Authorisation | undefined;
}

export function Restrictions({ node, values, authorisation }: RestrictionsProps) {
  const codes = restrictionsOf(useData(), values, authorisation?.stated);
  const apply = (text: string) =>
    editRail('Set coded restrictions', (draft) => applyCodes(draft, node, authorisation?.id, text));
  const remove = (code: string) =>
    authorisation && removeRail(`Removed ${code}`, (draft) => withdrawCode(draft, authorisation.id, code));
  const actions = (
    <>
      <Menu
        align="end"
        entries={Object.entries(STATED).map(([code, label]) => ({ label, detail: code, run: () => apply(code) }))}
      >
        <Button disabled={!authorisation}>State a restriction</Button>
      </Menu>
      <Button
        icon={ClipboardPaste}
        onClick={() => showDialog((close) => <CodesDialog apply={apply} onClose={close} />)}
      >
        Paste codes
      </Button>
    </>
  );
  return (
    <Section title="Coded restrictions" actions={actions}>
      {codes.length === 0 && <p className="muted">They follow from the values above.</p>}
      <CodeTable codes={codes} onRemove={remove} />
    </Section>
  );
}
