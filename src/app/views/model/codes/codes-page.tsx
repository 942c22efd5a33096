import './codes.css';
import { ListOrdered, Plus } from 'lucide-react';
import { useMemo } from 'react';
import { counted } from '../../../../base/wording';
import { codeListsOf, schemesIn } from '../../../../graphol/codes/lists';
import { dataHolder, listTitle, moduleHolder } from '../../../../project/code-lists/holder';
import { titleOf } from '../../../../project/project';
import { useProject } from '../../../store/project';
import { useRoute } from '../../../store/route';
import { Button } from '../../../ui/button';
import { Empty } from '../../../ui/workspace';
import { useGraph, useModel, useModule } from '../open-module';
import { show } from '../session';
import { type HeldList, kindOfList, ListPage } from './list-page';
import { askForList } from './new-list-dialog';

/** The open module's lists, then the schemes in the data. */
function useLists(): HeldList[] {
  const graph = useGraph();
  const module = useModule();
  const model = useModel();
  const data = useProject((project) => project.data);
  const prefixes = useProject((project) => project.prefixes);
  return useMemo(() => {
    const own = moduleHolder({ graph, module, model });
    const inData = dataHolder({ data, prefixes });
    const byTitle = (a: HeldList, b: HeldList) =>
      listTitle(a.holder, a.list.iri).localeCompare(listTitle(b.holder, b.list.iri));
    return [
      ...codeListsOf(model)
        .map((list) => ({ holder: own, list }))
        .sort(byTitle),
      ...schemesIn(inData.statements)
        .map((list) => ({ holder: inData, list }))
        .sort(byTitle),
    ];
  }, [graph, module, model, data, prefixes]);
}

/** A module and the data may each have codes of one scheme. */
const sourceOf = ({ holder }: HeldList) => (holder.open ? undefined : 'data');

export function CodesPage() {
  const module = useModule();
  const lists = useLists();
  const { list: wanted, in: source } = useRoute((route) => route.params);
  const open = lists.find((each) => each.list.iri === wanted && sourceOf(each) === source);
  if (open) return <ListPage key={`${wanted} ${source}`} {...open} />;

  const add = module.kind === 'drawn' && (
    <Button variant="primary" icon={Plus} onClick={askForList}>
      New code list
    </Button>
  );
  if (lists.length === 0) {
    return (
      <Empty icon={ListOrdered} title={`${titleOf(module)} has no code lists`} actions={add}>
        A code list is a set of values to choose from, such as brake positions. Start one, or open a SKOS file.
      </Empty>
    );
  }
  return (
    <>
      <div className="toolbar">
        <h2 className="code-list-title grow">Code lists</h2>
        {add}
      </div>
      <ul className="plain-list scroll code-lists" aria-label="Code lists">
        {lists.map((each) => (
          <li key={`${each.list.iri} ${sourceOf(each)}`}>
            <button
              type="button"
              className="list-item"
              title={each.list.iri}
              onClick={() => show({ page: 'codes', list: each.list.iri, in: sourceOf(each) })}
            >
              <ListOrdered aria-hidden />
              <span className="truncate">{listTitle(each.holder, each.list.iri)}</span>
              <span className="grow muted small truncate">{kindOfList(each)}</span>
              <span className="badge">{counted(each.list.codes.length, 'code')}</span>
            </button>
          </li>
        ))}
      </ul>
    </>
  );
}
