import { useState } from 'react';
import { counted } from '../../../base/wording';
import { allLines, kmText } from '../../../rail/network/line';
import { netOf, stepsFrom } from '../../../rail/network/net';
import { allPlaces, findPlaces } from '../../../rail/places/place';
import type { Term } from '../../../rdf/term';
import { useData } from '../../railway/editing';
import { SearchBox } from '../../ui/fields';
import { bestMatches } from '../../ui/matching';
import { VirtualList } from '../../ui/virtual-list';
import { select } from './address';

interface ListProps<T> {
  readonly noun: 'place' | 'line';
  readonly selected: Term | undefined;
  readonly find: (text: string) => readonly T[];
  readonly detail: (item: T) => string | undefined;
}

function List<T extends { readonly id: Term; readonly name: string }>({ noun, selected, find, detail }: ListProps<T>) {
  const [text, setText] = useState('');
  const items = find(text.trim());
  return (
    <>
      <div className="toolbar tight">
        <SearchBox label={`Find a ${noun}`} value={text} onChange={setText} />
      </div>
      {items.length === 0 && (
        <p className="padded muted">
          {text ? `No ${noun} matches.` : `No ${noun}s yet. Draw them with the tools above the canvas.`}
        </p>
      )}
      <VirtualList
        label={noun === 'place' ? 'Places' : 'Lines'}
        items={items}
        keyOf={({ id }) => id}
        reveal={items.findIndex(({ id }) => id === selected)}
      >
        {(item) => (
          <button
            type="button"
            className="list-item"
            aria-current={item.id === selected}
            onClick={() => select({ [noun]: item.id })}
          >
            <span className="grow truncate">{item.name}</span>
            <span className="muted small">{detail(item)}</span>
          </button>
        )}
      </VirtualList>
    </>
  );
}

export function PlaceList({ selected }: { readonly selected: Term | undefined }) {
  const data = useData();
  const lines = (id: Term) => stepsFrom(netOf(data), id).length;
  return (
    <List
      noun="place"
      selected={selected}
      find={(text) => (text ? findPlaces(data, text, 500) : allPlaces(data))}
      detail={({ id }) => (lines(id) > 0 ? counted(lines(id), 'line') : undefined)}
    />
  );
}

export function LineList({ selected }: { readonly selected: Term | undefined }) {
  const lines = allLines(useData());
  return (
    <List
      noun="line"
      selected={selected}
      find={(text) => (text ? bestMatches(lines, text, ({ name }) => name, 500) : lines)}
      detail={({ length }) => (length ? kmText(length) : undefined)}
    />
  );
}
