import { ChevronDown, ChevronRight, Plus, Shapes } from 'lucide-react';
import { useMemo, useState } from 'react';
import { type ClassRow, classRows, classSections } from '../../../project/forms/class-list';
import type { Graph } from '../../../rdf/graph';
import { useProject } from '../../store/project';
import { hrefOf, navigate, type Params, useRoute } from '../../store/route';
import { IconButton } from '../../ui/button';
import { SearchBox } from '../../ui/fields';
import { VirtualList } from '../../ui/virtual-list';
import { Empty } from '../../ui/workspace';
import { addIndividual } from './add-individual';
import { hrefOfClassDiagram, tabForIndividual } from './terms';
import { useOwnTriples } from './use-own-triples';

const ROWS_BELOW = 6;

function keyOf(row: ClassRow): string {
  if (row.kind === 'heading') return row.kind;
  return row.kind === 'class' ? row.type : `${row.type} ${row.member}`;
}

/** The row that the address points at: the individual's if that is listed, else the class's. */
function chosenRow(rows: readonly ClassRow[], { class: type, individual }: Params): number {
  const member = rows.findIndex((row) => row.kind === 'member' && row.member === individual);
  return member >= 0 ? member : rows.findIndex((row) => row.kind === 'class' && row.type === type);
}

/** Every class; the open one shows its members. */
export function ClassList({ schema }: { readonly schema: Graph }) {
  const data = useProject((project) => project.data);
  const ownTriples = useOwnTriples();
  const { params } = useRoute();
  const [search, setSearch] = useState('');
  const [railwayChoice, setRailwayChoice] = useState<boolean>();

  const sections = useMemo(() => classSections(data, schema, ownTriples), [data, schema, ownTriples]);
  const isRailwayOpen = railwayChoice ?? !sections.hasOwn;
  const rows = useMemo(
    () => classRows(sections, [data, schema], { search, openClass: params.class, isRailwayOpen }),
    [sections, data, schema, search, params.class, isRailwayOpen],
  );
  const isSearching = search.trim() !== '';
  // The list starts at its top, and scrolls no further than it must. On arrival it goes a few rows past the chosen one.
  const [arrival] = useState(params);
  const chosen = chosenRow(rows, params);
  const isArriving = chosen >= 0 && params === arrival;
  const reveal = isArriving ? Math.min(chosen + ROWS_BELOW, rows.length - 1) : chosen;

  function content(row: ClassRow) {
    switch (row.kind) {
      case 'heading':
        return (
          <button
            type="button"
            className="list-item list-heading"
            aria-expanded={row.isOpen}
            disabled={isSearching}
            onClick={() => setRailwayChoice(!row.isOpen)}
          >
            {row.isOpen ? <ChevronDown aria-hidden /> : <ChevronRight aria-hidden />}
            <span className="grow truncate">Railway model</span>
          </button>
        );
      case 'class':
        return <ClassItem row={row} schema={schema} params={params} />;
      case 'member':
        return (
          <a
            className="list-item member"
            href={hrefOf('data', { class: row.type, individual: row.member, tab: tabForIndividual(params) })}
            aria-current={row.member === params.individual}
            title={row.name}
          >
            <span className="truncate">{row.name}</span>
          </a>
        );
    }
  }

  return (
    <>
      <div className="toolbar">
        <SearchBox label="Find in the data" value={search} onChange={setSearch} />
      </div>
      {rows.length === 0 && (
        <Empty title={search ? 'Nothing matches' : 'No classes yet'}>
          {search ? 'Try fewer letters.' : 'Draw a class in Model, or open an ontology.'}
        </Empty>
      )}
      <VirtualList label="Classes" items={rows} keyOf={keyOf} reveal={isSearching ? -1 : reveal}>
        {content}
      </VirtualList>
    </>
  );
}

interface ClassItemProps {
  readonly row: ClassRow & { readonly kind: 'class' };
  readonly schema: Graph;
  readonly params: Params;
}

function ClassItem({ row: { type, name, members, isOnlyAbove, isOpen }, schema, params }: ClassItemProps) {
  const isChosen = type === params.class;
  const diagram = hrefOfClassDiagram(type, schema);
  const toggle = () => {
    if (isChosen) navigate('data', { ...params, class: undefined }, { replace: true });
    // The class takes the place of the individual in the work area, so Back must lead to that again.
    else navigate('data', { class: type, tab: params.tab }, { replace: !params.individual });
  };
  const Chevron = isOpen ? ChevronDown : ChevronRight;
  return (
    <div className="class-row">
      <button
        type="button"
        className="list-item grow"
        title={`${name}\n${type}`}
        aria-expanded={isOpen}
        aria-current={isChosen && !params.individual}
        onClick={toggle}
      >
        <Chevron aria-hidden opacity={members.length > 0 ? 1 : 0} />
        <span className="grow truncate">{name}</span>
        {isOnlyAbove ? (
          <span className="muted small" title="Its individuals are in its subclasses">
            …
          </span>
        ) : (
          <span className="muted small">{members.length.toLocaleString('en')}</span>
        )}
      </button>
      {diagram && (
        <a
          className="button quiet icon"
          href={diagram}
          aria-label={`Show ${name} in the model`}
          title={`Show ${name} in the model`}
        >
          <Shapes aria-hidden />
        </a>
      )}
      <IconButton icon={Plus} label={`New ${name}`} onClick={() => addIndividual(type)} />
    </div>
  );
}
