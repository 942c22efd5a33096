import { Container, ListFilter, Plus, Repeat } from 'lucide-react';
import { memo, useMemo, useState } from 'react';
import { create } from 'zustand';
import { allStock, type Stock, stockMatches } from '../../../../rail/fleet/stock';
import { allRuns, type Run } from '../../../../rail/journey/run';
import type { Listing } from '../../../../rail/journey/search';
import { dayOfRun, type SeriesDay } from '../../../../rail/series/day';
import { allSeries, runOfDay } from '../../../../rail/series/derived';
import { allDaysOf } from '../../../../rail/series/listing';
import type { Series } from '../../../../rail/series/series';
import { clockText, dateText } from '../../../../rail/time/format';
import type { Graph } from '../../../../rdf/graph';
import type { Term } from '../../../../rdf/term';
import { currentData, show, useData } from '../../../railway/editing';
import { PlacePicker } from '../../../railway/fields/place-picker';
import { hrefOf, useRoute } from '../../../store/route';
import { IconButton } from '../../../ui/button';
import { DateField } from '../../../ui/date-field';
import { SearchBox } from '../../../ui/fields';
import { ContextMenu } from '../../../ui/menu';
import { VirtualList } from '../../../ui/virtual-list';
import { DayItem, SeriesItem } from '../series/series-items';
import { useListing, useRunFilter } from './filter';
import { askForRun } from './new-run';
import { runActions } from './run-actions';

/** A day of a series that is not computed has no actions until it is opened. */
const actionsOf = (run: Run) =>
  currentData().outgoing(run.id).size > 0 ? runActions(run) : [{ label: 'Open', run: () => show({ run: run.id }) }];

const RunItem = memo(({ run, tab, current }: { run: Run; tab: string | undefined; current: boolean }) => (
  <ContextMenu entries={() => actionsOf(run)}>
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

/** `id` is that of the series, run or stock. */
type Item = { readonly id: Term; readonly heading?: string | undefined } & (
  | { readonly kind: 'series'; readonly series: Series }
  | { readonly kind: 'day'; readonly series: Series; readonly day: SeriesDay }
  | { readonly kind: 'run'; readonly run: Run }
  | { readonly kind: 'stock'; readonly stock: Stock }
);

const useOpenSeries = create<Record<Term, boolean>>(() => ({}));

function itemsOf(data: Graph, { series, runs }: Listing, open: Record<Term, boolean>, text: string): Item[] {
  const stock = text.trim().length >= 3 ? allStock(data).filter((each) => stockMatches(each, text)) : [];
  const dayItems = (each: Series) =>
    allDaysOf(data, each).map((day, i, days): Item => {
      const year = day.date.slice(0, 4);
      const heading = days[i - 1]?.date.startsWith(year) ? undefined : year;
      return { kind: 'day', id: runOfDay(data, day), series: each, day, heading };
    });
  const dateHeading = ({ date }: Run) => (date ? dateText(date) : 'No date');
  return [
    ...series.flatMap((each, i): Item[] => [
      { kind: 'series', id: each.id, series: each, heading: i === 0 ? 'Series' : undefined },
      ...(open[each.id] ? dayItems(each) : []),
    ]),
    ...runs.map((run, i): Item => {
      const startsDay = i === 0 || runs[i - 1]?.date !== run.date;
      return { kind: 'run', id: run.id, run, heading: startsDay ? dateHeading(run) : undefined };
    }),
    ...stock.slice(0, 50).map((each): Item => ({ kind: 'stock', id: each.id, stock: each })),
  ];
}

export function RunList({ selected }: { readonly selected: Term | undefined }) {
  const [data, listing, open, { text, date, place }] = [useData(), useListing(), useOpenSeries(), useRunFilter()];
  const tab = useRoute(({ params }) => params.tab);
  const [filtering, setFiltering] = useState(!!date || !!place);
  const items = useMemo(() => itemsOf(data, listing, open, text), [data, listing, open, text]);
  const selectedDay = selected === undefined ? undefined : dayOfRun(data, selected);
  const shownAs = items.some(({ id }) => id === selected) ? selected : selectedDay?.series;
  const row = (item: Item) => {
    const current = item.id === shownAs;
    switch (item.kind) {
      case 'series':
        return (
          <SeriesItem
            series={item.series}
            tab={tab}
            current={current}
            date={selectedDay?.date}
            isOpen={!!open[item.id]}
            onToggle={() => useOpenSeries.setState({ [item.id]: !open[item.id] })}
          />
        );
      case 'day':
        return <DayItem series={item.series} day={item.day} tab={tab} current={current} />;
      case 'run':
        return <RunItem run={item.run} tab={tab} current={current} />;
      case 'stock':
        return (
          <a className="list-item" href={hrefOf('journeys', { stock: item.id })} aria-current={current}>
            <Container aria-hidden />
            <span className="grow truncate">{item.stock.label}</span>
            <span className="muted small">{item.stock.noun}</span>
          </a>
        );
    }
  };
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
          <DateField
            label="On this date"
            hideLabel
            placeholder="On this date"
            value={date}
            near={selectedDay?.date}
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
      {items.length === 0 && allRuns(data).length + allSeries(data).length > 0 && (
        <p className="padded muted">Nothing matches. Search by train number, place, wagon or container.</p>
      )}
      <VirtualList
        label="Runs"
        items={items}
        keyOf={({ id }) => id}
        rowHeight={44}
        reveal={items.findIndex(({ id }) => id === shownAs)}
      >
        {(item) => (
          <>
            {item.heading && <div className={`menu-heading ${item.kind}-heading`}>{item.heading}</div>}
            {row(item)}
          </>
        )}
      </VirtualList>
    </>
  );
}
