import { MapPin, Plus, Trash2 } from 'lucide-react';
import { codesOf } from '../../../../rail/extension/code-lists';
import { nameOf, textOf } from '../../../../rail/graph/reader';
import { assetsAt } from '../../../../rail/places/company';
import {
  addAsset,
  deleteAsset,
  deleteUnusedPlace,
  type PlaceFacts,
  parseCoordinates,
  toggleValue,
  updatePlace,
} from '../../../../rail/places/edits';
import { allPlaces, placeOf } from '../../../../rail/places/place';
import { t } from '../../../../rail/vocabulary';
import type { Term } from '../../../../rdf/term';
import { editRail, removeRail, useData } from '../../../railway/editing';
import { OwnForm } from '../../../railway/own/own-form';
import { Button, IconButton } from '../../../ui/button';
import { Checkbox, Field, TextField } from '../../../ui/fields';
import { bestMatches } from '../../../ui/matching';
import { Picker } from '../../../ui/picker';
import { Empty, Section } from '../../../ui/workspace';
import { changeZone } from './change-zone';
import { DepartureBoard } from './departure-board';
import { makePlace, NEW_PLACE } from './place-list';

const spaced = (zone = '') => zone.replaceAll('_', ' ');
const ZONES = [...new Set(['UTC', ...Intl.supportedValuesOf('timeZone')])].map((value) => ({
  value,
  label: spaced(value),
}));

function Assets({
  place,
  kind,
  title,
}: {
  readonly place: Term;
  readonly kind: 'Track' | 'Facility';
  readonly title: string;
}) {
  const data = useData();
  const [noun, predicate] = [kind.toLowerCase(), kind === 'Track' ? t('hasDesignation') : t('name')];
  return (
    <Section title={title}>
      {assetsAt(data, place, kind).map((id) => {
        const name = textOf(data, id, predicate) ?? nameOf(data, id) ?? '';
        return (
          <div key={id} className="row">
            <div className="grow">
              <TextField
                label={`${kind} name`}
                hideLabel
                value={name}
                onCommit={(text) => editRail(`Rename a ${noun}`, (draft) => draft.setText(id, predicate, text))}
              />
            </div>
            {kind === 'Facility' &&
              codesOf(data, t('FacilityRoleOrFunction')).map(({ value, label }) => (
                <Checkbox
                  key={value}
                  label={label}
                  checked={data.has(id, t('hasFacilityFunction'), value)}
                  onChange={(on) =>
                    editRail('Change a function', (draft) =>
                      toggleValue(draft, id, t('hasFacilityFunction'), value, on),
                    )
                  }
                />
              ))}
            <IconButton
              icon={Trash2}
              label={`Delete ${noun} ${name}`}
              onClick={() => removeRail(`Deleted the ${noun}`, (draft) => deleteAsset(draft, id, `The ${noun}`))}
            />
          </div>
        );
      })}
      <TextField
        label={`Add a ${noun}`}
        hideLabel
        placeholder={`Add a ${noun}`}
        value=""
        onCommit={(text) => text.trim() && editRail(`Add a ${noun}`, (draft) => addAsset(draft, place, kind, text))}
      />
    </Section>
  );
}

export function PlaceScreen({ id }: { readonly id: Term | undefined }) {
  const data = useData();
  if (id === undefined || data.outgoing(id).size === 0) {
    return (
      <Empty
        icon={MapPin}
        title={allPlaces(data).length > 0 ? 'Pick a place' : 'No places yet'}
        actions={
          <Button icon={Plus} onClick={() => makePlace()}>
            Add a place
          </Button>
        }
      >
        A place has its codes, time zone, tracks and departures here. Typing a new name in a timetable makes one too.
      </Empty>
    );
  }
  const place = placeOf(data, id);
  const change = (facts: Partial<PlaceFacts>) => editRail('Change a place', (draft) => updatePlace(draft, id, facts));
  const remove = () => removeRail(`Deleted ${place.name}`, (draft) => deleteUnusedPlace(draft, id));
  return (
    <>
      <div className="toolbar">
        <h2 className="grow truncate">{place.name}</h2>
        <IconButton icon={Trash2} label="Delete the place" onClick={remove} />
      </div>
      <div className="scroll">
        <div className="section">
          <div className="form-grid">
            <TextField
              label="Name"
              autoFocus={place.name === NEW_PLACE}
              placeholder={NEW_PLACE}
              value={place.name === NEW_PLACE ? '' : place.name}
              onCommit={(name) => change({ name })}
            />
            <TextField label="Primary code" value={place.code ?? ''} onCommit={(code) => change({ code })} />
            <TextField
              label="Subsidiary code"
              value={place.subsidiaryCode ?? ''}
              onCommit={(subsidiaryCode) => change({ subsidiaryCode })}
            />
            <Field label="Time zone">
              {(field) => (
                <Picker
                  id={field}
                  label="Time zone"
                  value={spaced(place.zone)}
                  search={(text) => bestMatches(ZONES, text, ({ label }) => label)}
                  onPick={(zone) => changeZone(id, zone)}
                  onClear={() => changeZone(id, undefined)}
                />
              )}
            </Field>
            <TextField
              label="Latitude, longitude"
              value={place.coordinates ? `${place.coordinates.latitude}, ${place.coordinates.longitude}` : ''}
              check={(text) => (text.trim() && !parseCoordinates(text) ? 'Type degrees, like 51.83, 4.58' : undefined)}
              onCommit={(text) => change({ coordinates: parseCoordinates(text) })}
            />
            <OwnForm node={id} family="place" zone={place.zone} />
          </div>
        </div>
        <div className="side-by-side">
          <Assets place={id} kind="Track" title="Tracks" />
          <Assets place={id} kind="Facility" title="Facilities" />
        </div>
        <DepartureBoard place={place} />
      </div>
    </>
  );
}
