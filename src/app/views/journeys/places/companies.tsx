import { Trash2 } from 'lucide-react';
import { codesOf } from '../../../../rail/extension/code-lists';
import { allCompanies } from '../../../../rail/places/company';
import { addCompany, deleteUnused, toggleValue } from '../../../../rail/places/edits';
import { org, t } from '../../../../rail/vocabulary';
import { editRail, removeRail, useData } from '../../../railway/editing';
import { OwnForm } from '../../../railway/own/own-form';
import { IconButton } from '../../../ui/button';
import { Checkbox, TextField } from '../../../ui/fields';
import { VirtualList } from '../../../ui/virtual-list';

export const CompanyHint = () => (
  <p className="padded muted">
    The undertakings that run trains, and the managers of the lines. Name one as a run’s lead undertaking, or for a
    section in its timetable.
  </p>
);

export function Companies() {
  const data = useData();
  const companies = allCompanies(data);
  return (
    <>
      <div className="toolbar">
        <h2 className="grow">Companies</h2>
        <TextField
          label="Add a company"
          hideLabel
          placeholder="Add a company"
          value=""
          onCommit={(name) => name.trim() && editRail('Add a company', (draft) => addCompany(draft, name))}
        />
      </div>
      {companies.length === 0 && <p className="padded muted">No companies yet. Type a name above and press Enter.</p>}
      <VirtualList label="Companies" items={companies} keyOf={({ id }) => id} rowHeight={44}>
        {({ id, name, code = '', roles }) => (
          <fieldset className="company" aria-label={name}>
            <div className="row">
              <TextField
                label={`Name of ${name}`}
                hideLabel
                value={name}
                check={(text) => (text.trim() ? undefined : 'A company needs a name')}
                onCommit={(text) => editRail('Rename a company', (draft) => draft.setText(id, t('name'), text))}
              />
              <TextField
                label={`Code of ${name}`}
                hideLabel
                placeholder="Code"
                value={code}
                onCommit={(text) => editRail('Change a code', (draft) => draft.setText(id, org('identifier'), text))}
              />
              <div className="row wrap grow">
                {codesOf(data, t('OperationalRole')).map(({ value, label }) => (
                  <Checkbox
                    key={value}
                    label={label}
                    checked={roles.includes(value)}
                    onChange={(on) =>
                      editRail('Change a role', (draft) => toggleValue(draft, id, t('playsOperationalRole'), value, on))
                    }
                  />
                ))}
              </div>
              <IconButton
                icon={Trash2}
                label={`Delete ${name}`}
                onClick={() => removeRail(`Deleted ${name}`, (draft) => deleteUnused(draft, id, name))}
              />
            </div>
            <div className="form-grid own-form">
              <OwnForm node={id} family="company" />
            </div>
          </fieldset>
        )}
      </VirtualList>
    </>
  );
}
