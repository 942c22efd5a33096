import { ChevronDown, ChevronRight, Tag } from 'lucide-react';
import { type KeyboardEvent, useDeferredValue, useMemo, useState } from 'react';
import { alphabet } from '../../../../base/alphabet';
import { type Branch, treeOf } from '../../../../graphol/terms/tree';
import type { NamedKind } from '../../../../graphol/terms/usage';
import { wiringOf } from '../../../../graphol/wiring';
import type { Iri } from '../../../../rdf/term';
import { useInferred } from '../../../checks/findings';
import { Glyph } from '../../../diagram/marks';
import { useRoute } from '../../../store/route';
import { IconButton } from '../../../ui/button';
import { SearchBox } from '../../../ui/fields';
import { VirtualList } from '../../../ui/virtual-list';
import { Empty } from '../../../ui/workspace';
import { DRAGGED } from '../canvas/palette';
import { askForAnnotationProperty } from '../commands/annotation-property-dialogs';
import { useGraph, useModel, useModule } from '../open-module';
import { goToTerm, useSelection } from '../session';
import { currentScope, findTerms, homeOf, useLook } from '../vocabulary';

const GROUPS: readonly (readonly [NamedKind, string])[] = [
  ['concept', 'Classes'],
  ['role', 'Properties'],
  ['attribute', 'Attributes'],
  ['individual', 'Individuals'],
  ['value-domain', 'Datatypes'],
  ['annotation-property', 'Annotation properties'],
];
const MOST_FOUND = 300;

interface Row extends Partial<Branch> {
  /** The way to it, since a term with two parents has two rows. */
  readonly key: string;
  readonly kind: NamedKind;
  readonly text: string;
  readonly depth: number;
  /** Left out where it has no children. */
  readonly open?: boolean;
}

const hasNode = ({ iri, kind }: Row) => iri !== undefined && kind !== 'annotation-property';

export function TermTree() {
  const graph = useGraph();
  const module = useModule();
  const model = useDeferredValue(useModel());
  const look = useLook();
  const inferred = useInferred()?.superclasses;
  const { diagram, items } = useSelection();
  const node = diagram && items.length === 1 ? wiringOf(diagram).node(items[0] ?? '') : undefined;
  const current = useRoute(({ params }) => params.term) ?? (node && 'iri' in node ? node.iri : undefined);
  const [query, setQuery] = useState('');
  const [toggled, setToggled] = useState<Readonly<Record<string, boolean>>>({});
  const trees = useMemo(
    () =>
      GROUPS.map(([kind, title]) => ({ kind, title, tree: treeOf(model, kind, kind === 'concept' ? inferred : {}) })),
    [model, inferred],
  );

  const rows: Row[] = [];
  if (query.trim()) {
    for (const { kind, iri } of findTerms(currentScope(), query, MOST_FOUND))
      rows.push({ key: kind + iri, kind, iri, text: look.nameOf(iri), depth: 0 });
  }
  for (const { kind, title, tree } of query.trim() ? [] : trees.filter((group) => group.tree.roots.length > 0)) {
    const way: Iri[] = [];
    for (let iri = current && tree.parentOf(current); iri; iri = tree.parentOf(iri)) way.unshift(iri);
    const wayKey = `${[kind, ...way].join(' ')} `;
    const add = (branches: readonly Branch[], above: string, depth: number) => {
      const named = branches.map((branch) => ({ ...branch, text: look.nameOf(branch.iri) }));
      for (const branch of named.sort((a, b) => alphabet.compare(a.text, b.text))) {
        const key = `${above} ${branch.iri}`;
        const children = tree.childrenOf(branch.iri);
        const open = toggled[key] ?? (wayKey.startsWith(`${key} `) || (depth === 1 && branches.length < 4));
        rows.push({ ...branch, key, kind, depth, ...(children.length > 0 && { open }) });
        if (open) add(children, key, depth + 1);
      }
    };
    const open = toggled[kind] ?? true;
    rows.push({ key: kind, kind, text: title, depth: 0, open });
    if (open) add(tree.roots, kind, 1);
  }

  const toggle = (row: Row, open = !row.open) => setToggled({ ...toggled, [row.key]: open });
  function choose(row: Row) {
    if (!row.iri) return toggle(row);
    // What is open stays open, though the selection that opened it moves on.
    setToggled({ ...Object.fromEntries(rows.filter(({ open }) => open).map(({ key }) => [key, true])), ...toggled });
    goToTerm(row.iri);
  }
  function onKeyDown(event: KeyboardEvent<HTMLElement>, row: Row) {
    if (!event.key.startsWith('Arrow')) return;
    event.preventDefault();
    const item = event.currentTarget.closest('li');
    if (event.key === 'ArrowLeft' || event.key === 'ArrowRight') return toggle(row, event.key === 'ArrowRight');
    (event.key === 'ArrowUp' ? item?.previousElementSibling : item?.nextElementSibling)
      ?.querySelector<HTMLElement>('.list-item')
      ?.focus();
  }

  return (
    <>
      <div className="toolbar">
        <SearchBox label="Find a term" value={query} onChange={setQuery} />
        <IconButton
          icon={Tag}
          label="New annotation property"
          disabled={module.kind !== 'drawn'}
          onClick={askForAnnotationProperty}
        />
      </div>
      {rows.length === 0 ? (
        <Empty title={query ? 'No such term' : 'No terms yet'}>
          {query ? 'Names and labels in every language were searched.' : 'Press C on the canvas to add a class.'}
        </Empty>
      ) : (
        <VirtualList
          label="Terms"
          items={rows}
          keyOf={({ key }) => key}
          reveal={current ? rows.findIndex(({ iri }) => iri === current) : -1}
        >
          {(row) => (
            <div className="term-row" style={{ paddingLeft: 12 * Math.max(0, row.depth - 1) }}>
              {row.open === undefined ? (
                !query && <span className="twisty" />
              ) : (
                <button
                  type="button"
                  className="twisty"
                  tabIndex={-1}
                  aria-label={`${row.open ? 'Collapse' : 'Expand'} ${row.text}`}
                  onClick={() => toggle(row)}
                >
                  {row.open ? <ChevronDown aria-hidden /> : <ChevronRight aria-hidden />}
                </button>
              )}
              <button
                type="button"
                className="list-item"
                aria-current={!!row.iri && row.iri === current}
                aria-expanded={row.open}
                title={hasNode(row) ? `${row.iri}\nDrag it onto the canvas to draw it there.` : row.iri}
                draggable={hasNode(row)}
                onDragStart={(event) => event.dataTransfer.setData(DRAGGED, `${row.kind} ${row.iri}`)}
                onClick={() => choose(row)}
                onKeyDown={(event) => onKeyDown(event, row)}
              >
                {query && <Glyph kind={row.kind} />}
                <span className={`truncate ${row.iri ? (look.isRetired(row.iri) ? 'retired' : '') : 'group'}`}>
                  {row.text}
                </span>
                {row.iri && <span className="muted small truncate home">{homeOf(row.iri, graph, module)}</span>}
                {row.inferred && <span className="badge accent">inferred</span>}
              </button>
            </div>
          )}
        </VirtualList>
      )}
    </>
  );
}
