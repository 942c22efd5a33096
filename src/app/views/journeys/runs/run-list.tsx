import { Container, ListFilter, Plus, Repeat } from 'lucide-react';
import { memo, useState } from 'react';
import { allStock, type Stock, stockMatches } from '../../../../rail/fleet/stock';
import { allRuns, type Run } from '../../../../rail/journey/run';
import { clockText, dateText } from '../../../../rail/time/format';
import type { Term } from '../../../../rdf/term';
import { useData } from '../../../railway/editing';
import { PlacePicker } from '../../../railway/fields/place-picker';
import { hrefOf, useRoute } from '../../../store/route';
import { IconButton } from '../../../ui/button';
import { SearchBox, TextField } from '../../../ui/fields';
import { ContextMenu } from '../../../ui/menu';
import { VirtualList } from '../../../ui/virtual-list';
import { useListedRuns, useRunFilter } from './filter';
import { askForRun } from './new-run';
import { runActions } from './run-actions';

const RunItem = memo(({ run, tab, current }: { run: Run; tab: string | undefined; current: boolean }) => (
  <ContextMenu entries={() => runActions(run)}>
    <a
      className="list-item run-item"
      href={hrefOf('journeys', { run: run.id, tab })}
      aria-current={current}
      title={run.title}
    >
      <span className={run.cancelled ? 'grow cancelled' : 'grow'}>{run.title}</span>
      {run.series && <Repeat className="muted" aria-hidden />}
      <span className="muted small">{run.departure && clockText(run.departure, run.zone)}</span>
    </a>
  </ContextMenu>
));

export function RunList({ selected }: { readonly selected: Term | undefined }) {
  const [data, runs, { text, date, place }] = [useData(), useListedRuns(), useRunFilter()];
  const tab = useRoute(({ params }) => params.tab);
  const [filtering, setFiltering] = useState(!!date || !!place);
  const stock =
    text.trim().length >= 3
      ? allStock(data)
          .filter((each) => stockMatches(each, text))
          .slice(0, 50)
      : [];
  const items: readonly (Run | Stock)[] = [...runs, ...stock];
  const toggleFilters = () => {
    if (filtering) useRunFilter.setState({ date: '', place: undefined });
    setFiltering(!filtering);
  };
  return (
    <>
      <div className="toolbar tight">
        <SearchBox label="Search" value={text} onChange={(text) => useRunFilter.setState({ text })} />
        <IconButton
          icon={ListFilter}
          label="Filter by date and place"
          aria-pressed={filtering}
          onClick={toggleFilters}
        />
        <IconButton icon={Plus} label="New run" onClick={askForRun} />
      </div>
      {filtering && (
        <div className="section">
          <TextField
            label="On this date"
            hideLabel
            type="date"
            value={date}
            onChange={(date) => useRunFilter.setState({ date })}
          />
          <PlacePicker
            label="Through this place"
            placeholder="Through this place"
            existingOnly
            value={place?.name ?? ''}
            onPick={(place) => useRunFilter.setState({ place })}
            onClear={() => useRunFilter.setState({ place: undefined })}
          />
        </div>
      )}
      {items.length === 0 && allRuns(data).length > 0 && (
        <p className="padded muted">Nothing matches. Search by train number, place, wagon or container.</p>
      )}
      <VirtualList
        label="Runs"
        items={items}
        keyOf={({ id }) => id}
        rowHeight={44}
        reveal={items.findIndex(({ id }) => id === selected)}
      >
        {(item, index) =>
          'isUnit' in item ? (
            <a className="list-item" href={hrefOf('journeys', { stock: item.id })} aria-current={item.id === selected}>
              <Container aria-hidden />
              <span className="grow truncate">{item.label}</span>
              <span className="muted small">{item.noun}</span>
            </a>
          ) : (
            <>
              {(index === 0 || runs[index - 1]?.date !== item.date) && (
                <div className="menu-heading">{item.date ? dateText(item.date) : 'No date'}</div>
              )}
              <RunItem run={item} tab={tab} current={item.id === selected} />
            </>
          )
        }
      </VirtualList>
    </>
  );
}
