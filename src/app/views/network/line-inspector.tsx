import { Trash2 } from 'lucide-react';
import { useState } from 'react';
import { counted } from '../../../base/wording';
import { GAUGES, PROFILES } from '../../../rail/fleet/code-lists';
import type { Draft } from '../../../rail/graph/draft';
import { setEnds, setLength, setTrackCount, updateTracks } from '../../../rail/network/edits';
import { LINE_POWER, lineOf, statedLength, type TrackFacts, trackCount } from '../../../rail/network/line';
import { rg } from '../../../rail/vocabulary';
import type { Term } from '../../../rdf/term';
import { editRail, useData } from '../../railway/editing';
import { AmountField } from '../../railway/fields/amount-field';
import { CompanyField } from '../../railway/fields/company-field';
import { ConceptsField } from '../../railway/fields/concept-fields';
import { PlacePicker, placeFor } from '../../railway/fields/place-picker';
import { OwnForm } from '../../railway/own/own-form';
import { IconButton } from '../../ui/button';
import { Field, Select } from '../../ui/fields';
import { Section } from '../../ui/workspace';
import { deleteSelected } from './actions';
import { History } from './history';

const valuesOf = ({ speed, radius, gauge, profile, power }: TrackFacts) =>
  JSON.stringify([speed, radius, gauge, profile, power]);

export function LineInspector({ id }: { readonly id: Term }) {
  const data = useData();
  const line = lineOf(data, id);
  const { tracks } = line;
  const [picked, setPicked] = useState<Term>();
  const differ = new Set(tracks.map(valuesOf)).size > 1;
  const only = tracks.find((track) => track.id === picked) ?? (differ ? tracks[0] : undefined);
  const shown = only ?? tracks[0];
  const update = (work: (draft: Draft) => void) => editRail('Change a line', work);
  const setTracks = (facts: Partial<TrackFacts>) => update((draft) => updateTracks(draft, id, facts, only?.id));
  const counts = [...new Set([1, 2, 3, 4, trackCount(line) ?? 1])];
  const end = (label: string, side: 'from' | 'to') => (
    <Field label={label}>
      {(field) => (
        <PlacePicker
          id={field}
          label={label}
          value={line[side]?.name ?? ''}
          onPick={(choice) =>
            update((draft) => {
              const ends = { from: line.from?.id, to: line.to?.id, [side]: placeFor(draft, choice).place };
              setEnds(draft, id, ends.from, ends.to);
            })
          }
        />
      )}
    </Field>
  );
  return (
    <div className="scroll">
      <Section
        title={line.name}
        actions={<IconButton icon={Trash2} label="Delete the line" onClick={() => deleteSelected({ line: id })} />}
      >
        <div className="field-pair">
          {end('Start', 'from')}
          {end('End', 'to')}
          <AmountField
            label="Length (km)"
            value={statedLength(data, id)}
            onCommit={(km) => update((draft) => setLength(draft, id, km))}
          />
          <Select
            label="Tracks"
            value={String(trackCount(line) ?? '')}
            options={[
              { value: '', label: 'Not stated' },
              ...counts.map((n) => ({ value: String(n), label: n === 1 ? 'Single' : counted(n, 'track') })),
            ]}
            onChange={(count) => update((draft) => setTrackCount(draft, id, Number(count) || undefined))}
          />
        </div>
        <CompanyField label="Owner" company={line.owner} write={(draft, owner) => draft.set(id, rg('owner'), owner)} />
        <OwnForm node={id} family="line" />
      </Section>
      <Section
        title="Track"
        actions={
          tracks.length > 1 && (
            <Select
              label="Values of"
              hideLabel
              value={only?.id ?? ''}
              options={[
                ...(differ ? [] : [{ value: '', label: 'All tracks' }]),
                ...tracks.map((track, i) => ({ value: track.id, label: `Track ${i + 1}` })),
              ]}
              onChange={setPicked}
            />
          )
        }
      >
        <div className="field-pair">
          <AmountField label="Speed (km/h)" whole value={shown?.speed} onCommit={(speed) => setTracks({ speed })} />
          <AmountField
            label="Tightest curve (m)"
            whole
            value={shown?.radius}
            onCommit={(radius) => setTracks({ radius })}
          />
        </div>
        <ConceptsField
          label="Track gauge"
          list={GAUGES}
          values={shown?.gauge ?? []}
          onChange={(gauge) => setTracks({ gauge })}
        />
        <ConceptsField
          label="Power supply"
          list={LINE_POWER}
          values={shown?.power ?? []}
          onChange={(power) => setTracks({ power })}
        />
        <ConceptsField
          label="Loading gauge"
          list={PROFILES}
          values={shown?.profile ?? []}
          onChange={(profile) => setTracks({ profile })}
        />
      </Section>
      <History id={id} />
    </div>
  );
}
