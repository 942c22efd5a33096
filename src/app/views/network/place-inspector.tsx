import { Trash2 } from 'lucide-react';
import { useEffect, useRef } from 'react';
import { decimalLiteral } from '../../../rail/fleet/characteristics';
import { PLACE_KINDS } from '../../../rail/fleet/code-lists';
import { COUNTRIES } from '../../../rail/fleet/countries';
import type { Draft } from '../../../rail/graph/draft';
import { one } from '../../../rail/graph/reader';
import { joinNet, leaveNet } from '../../../rail/network/edits';
import { kmText, lineOf, linesAt } from '../../../rail/network/line';
import { isInNet } from '../../../rail/network/plan';
import { platformsAt, updatePlatform } from '../../../rail/network/platforms';
import { readSite } from '../../../rail/network/site';
import { addAsset, parseCoordinates, updatePlace } from '../../../rail/places/edits';
import { placeOf } from '../../../rail/places/place';
import { era, rg } from '../../../rail/vocabulary';
import type { Term } from '../../../rdf/term';
import { editRail, removeRail, useData } from '../../railway/editing';
import { AmountField } from '../../railway/fields/amount-field';
import { CompanyField } from '../../railway/fields/company-field';
import { ConceptSelect } from '../../railway/fields/concept-fields';
import { PlacePicker } from '../../railway/fields/place-picker';
import { OwnForm } from '../../railway/own/own-form';
import { hrefOf } from '../../store/route';
import { Button, IconButton } from '../../ui/button';
import { TextField } from '../../ui/fields';
import { Section } from '../../ui/workspace';
import { deleteSelected, joinPlaces, useSketch } from './actions';
import { select } from './address';
import { History } from './history';

function Platforms({ place }: { readonly place: Term }) {
  return (
    <Section title="Platforms">
      {platformsAt(useData(), place).map((platform) => {
        const update = (facts: Partial<typeof platform>) =>
          editRail('Change a platform', (draft) => updatePlatform(draft, { ...platform, ...facts }));
        return (
          <div key={platform.id} className="row">
            <TextField label="Platform name" hideLabel value={platform.name} onCommit={(name) => update({ name })} />
            <AmountField
              label={`Length of platform ${platform.name} (m)`}
              hideLabel
              placeholder="Length"
              value={platform.length}
              onCommit={(length) => update({ length })}
            />
            <span className="muted">m</span>
            <IconButton
              icon={Trash2}
              label={`Delete platform ${platform.name}`}
              onClick={() => removeRail('Deleted the platform', (draft) => draft.delete(platform.id))}
            />
          </div>
        );
      })}
      <TextField
        label="Add a platform"
        hideLabel
        placeholder="Add a platform"
        value=""
        onCommit={(name) => name.trim() && editRail('Add a platform', (draft) => addAsset(draft, place, 'Track', name))}
      />
    </Section>
  );
}

export function PlaceInspector({ id }: { readonly id: Term }) {
  const data = useData();
  const [{ name, coordinates, zone }, site] = [placeOf(data, id), readSite(data, id)];
  const form = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (useSketch.getState().fresh !== id) return;
    useSketch.setState({ fresh: undefined });
    form.current?.querySelector('input')?.select();
  }, [id]);
  const update = (work: (draft: Draft) => void) => editRail('Change a place', work);
  const setFact = (predicate: Term, value: Term | undefined | readonly Term[]) =>
    update((draft) => {
      joinNet(draft, id);
      draft.set(id, predicate, value);
    });
  return (
    <div className="scroll">
      <Section
        title={name}
        actions={<IconButton icon={Trash2} label="Delete the place" onClick={() => deleteSelected({ place: id })} />}
      >
        <div className="stack" ref={form}>
          <TextField
            label="Name"
            value={name}
            onCommit={(text) => update((draft) => updatePlace(draft, id, { name: text }))}
          />
          <div className="field-pair">
            <ConceptSelect
              label="Kind"
              list={PLACE_KINDS}
              value={site.kind}
              onChange={(kind) => setFact(era('opType'), kind)}
            />
            <ConceptSelect
              label="Country"
              list={COUNTRIES}
              value={site.country}
              onChange={(country) => update((draft) => draft.set(id, era('inCountry'), country))}
            />
            <CompanyField
              label="Owner"
              company={one(data, id, rg('owner'))}
              write={(draft, owner) => draft.set(id, rg('owner'), owner)}
            />
            <AmountField
              label="Own length (km)"
              value={site.length}
              onCommit={(km) => setFact(rg('placeLength'), decimalLiteral(km))}
            />
          </div>
          <TextField
            label="Latitude, longitude"
            value={coordinates ? `${coordinates.latitude}, ${coordinates.longitude}` : ''}
            check={(text) => (text.trim() && !parseCoordinates(text) ? 'Type degrees, like 51.83, 4.58' : undefined)}
            onCommit={(text) => update((draft) => updatePlace(draft, id, { coordinates: parseCoordinates(text) }))}
          />
          <OwnForm node={id} family="place" kindLabel="Own kind" zone={zone} />
          <a href={hrefOf('journeys', { list: 'places', place: id })}>Codes, time zone and departures</a>
        </div>
      </Section>
      <Section title="Lines">
        <ul className="plain-list">
          {linesAt(data, id)
            .map((line) => lineOf(data, line))
            .map((line) => (
              <li key={line.id}>
                <button type="button" className="list-item" onClick={() => select({ line: line.id })}>
                  <span className="grow truncate">
                    {(line.from?.id === id ? line.to : line.from)?.name ?? line.name}
                  </span>
                  <span className="muted small">{line.length && kmText(line.length)}</span>
                </button>
              </li>
            ))}
        </ul>
        <PlacePicker label="Add a line to" placeholder="Add a line to…" value="" onPick={(to) => joinPlaces(id, to)} />
        {isInNet(data, id) ? (
          <Button
            variant="quiet"
            onClick={() => removeRail(`Took ${name} off the net`, (draft) => leaveNet(draft, id))}
          >
            Take off the net
          </Button>
        ) : (
          <Button onClick={() => update((draft) => joinNet(draft, id))}>Put on the net</Button>
        )}
      </Section>
      {!site.junction && <Platforms place={id} />}
      <History id={id} />
    </div>
  );
}
