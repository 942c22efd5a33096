import type { ComponentProps } from 'react';
import type { Draft } from '../../../rail/graph/draft';
import type { PlaceRef } from '../../../rail/journey/point-edits';
import { ensurePlace, type PlaceChoice } from '../../../rail/places/edits';
import { findPlaces } from '../../../rail/places/place';
import { currentProject } from '../../store/project';
import { Picker } from '../../ui/picker';
import { currentData } from '../editing';

export type { PlaceChoice };

/** The chosen place. A new one is made in `zone`, else in the project's. */
export const placeFor = (draft: Draft, choice: PlaceChoice, zone?: string): PlaceRef =>
  ensurePlace(draft, choice, zone ?? currentProject().zone);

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
      strict
      search={(text) =>
        findPlaces(currentData(), text).map((place) => ({
          value: place,
          label: place.name,
          code: place.code,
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
