import type { ComponentProps } from 'react';
import type { Draft } from '../../../rail/graph/draft';
import type { PlaceRef } from '../../../rail/journey/point-edits';
import { addPlace } from '../../../rail/places/edits';
import { findPlaces, zoneOf } from '../../../rail/places/place';
import type { Term } from '../../../rdf/term';
import { currentProject } from '../../store/project';
import { Picker } from '../../ui/picker';

/** A place that exists, or the name of one to make. */
export type PlaceChoice =
  { readonly id: Term; readonly name: string } | { readonly id?: undefined; readonly name: string };

export function placeFor(draft: Draft, { id, name }: PlaceChoice): PlaceRef {
  const place = id ?? addPlace(draft, { name, zone: currentProject().zone });
  return { place, zone: zoneOf(draft, place) };
}

interface PlacePickerProps extends Omit<ComponentProps<'input'>, 'value' | 'onChange'> {
  readonly label: string;
  readonly value: string;
  readonly onPick: (choice: PlaceChoice) => void;
  readonly onClear?: () => void;
  /** Does not offer to make a place. */
  readonly existingOnly?: boolean;
}

export function PlacePicker({ existingOnly, ...props }: PlacePickerProps) {
  return (
    <Picker<PlaceChoice>
      search={(text) =>
        findPlaces(currentProject().data, text).map((place) => ({
          value: place,
          label: place.name,
          detail: place.code ?? place.zone?.replaceAll('_', ' '),
        }))
      }
      create={
        existingOnly ? undefined : { label: (name) => `New place “${name}”`, run: (name) => props.onPick({ name }) }
      }
      {...props}
    />
  );
}
