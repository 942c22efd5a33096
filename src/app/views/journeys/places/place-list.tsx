import { Plus } from 'lucide-react';
import { useState } from 'react';
import { allPlaces, findPlaces } from '../../../../rail/places/place';
import type { Term } from '../../../../rdf/term';
import { createAndShow, useData } from '../../../railway/editing';
import { placeFor } from '../../../railway/fields/place-picker';
import { hrefOf } from '../../../store/route';
import { IconButton } from '../../../ui/button';
import { SearchBox } from '../../../ui/fields';
import { VirtualList } from '../../../ui/virtual-list';

export const NEW_PLACE = 'New place';

export const makePlace = (name = NEW_PLACE): boolean =>
  createAndShow('Add a place', (draft) => ({ list: 'places', place: placeFor(draft, { name }).place }));

export function PlaceList({ selected }: { readonly selected: Term | undefined }) {
  const data = useData();
  const [text, setText] = useState('');
  const places = text.trim() ? findPlaces(data, text, 500) : allPlaces(data);
  return (
    <>
      <div className="toolbar tight">
        <SearchBox label="Name or code" value={text} onChange={setText} />
        <IconButton icon={Plus} label="New place" onClick={() => makePlace(text.trim() || undefined)} />
      </div>
      <VirtualList
        label="Places"
        items={places}
        keyOf={({ id }) => id}
        reveal={places.findIndex(({ id }) => id === selected)}
      >
        {({ id, name, code }) => (
          <a
            className="list-item"
            href={hrefOf('journeys', { list: 'places', place: id })}
            aria-current={id === selected}
          >
            <span className="grow truncate">{name}</span>
            <span className="muted small">{code}</span>
          </a>
        )}
      </VirtualList>
    </>
  );
}
