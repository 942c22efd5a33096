import { ChevronLeft, Shrink } from 'lucide-react';
import { useCallback } from 'react';
import { ok } from '../../../../base/result';
import { counted } from '../../../../base/wording';
import { foldList } from '../../../../graphol/codes/fold-list';
import { type CodeList, isPlainList } from '../../../../graphol/codes/lists';
import { codeTable, isDrawnInFull } from '../../../../project/code-lists/code-table';
import { type Holder, listTitle } from '../../../../project/code-lists/holder';
import { planCodeRemoval } from '../../../../project/code-lists/remove-codes';
import { notify } from '../../../store/notices';
import { currentProject, undo } from '../../../store/project';
import { Button } from '../../../ui/button';
import { applyPlan } from '../commands/plan-dialog';
import { edit, show } from '../session';
import { TermGrid } from '../table/term-grid';
import { ValueGrid } from './value-grid';

export interface HeldList {
  readonly holder: Holder;
  readonly list: CodeList;
}

const KINDS = { scheme: 'SKOS scheme', class: 'Closed class', datatype: 'Closed datatype' };

export const kindOfList = ({ holder, list }: HeldList): string =>
  holder.open ? KINDS[list.kind] : 'SKOS scheme in the data';

const UNDO = { action: { label: 'Undo', run: undo } };

export function ListPage({ holder, list }: HeldList) {
  const { open } = holder;
  const title = listTitle(holder, list.iri);
  const tableWith = useCallback((languages: readonly string[]) => codeTable(holder, list, languages), [holder, list]);
  const canFold = open?.module.kind === 'drawn' && isPlainList(list) && isDrawnInFull(open.model, list);
  function fold() {
    if (edit('Show as one node', (model) => ok(foldList(model, list))))
      notify(`The codes of ${title} are off the diagrams. The ontology says what it said.`, UNDO);
  }
  return (
    <>
      <div className="toolbar">
        <Button variant="quiet" icon={ChevronLeft} onClick={() => show({ page: 'codes' })}>
          All lists
        </Button>
        <h2 className="code-list-title truncate" title={list.iri}>
          {title}
        </h2>
        <span className="grow muted small truncate">{kindOfList({ holder, list })}</span>
        {canFold && (
          <Button icon={Shrink} onClick={fold}>
            Show as one node
          </Button>
        )}
      </div>
      {list.kind === 'datatype' ? (
        <ValueGrid holder={holder} list={list} />
      ) : (
        <TermGrid
          tableWith={tableWith}
          kinds={['individual']}
          deletesSeveral
          onDelete={(table, rows) =>
            applyPlan(planCodeRemoval(currentProject(), holder, list, table, rows), {
              label: `Delete ${counted(rows.length, 'code')}`,
              button: 'Delete',
              onDone: () => notify(`Deleted ${counted(rows.length, 'code')} from ${title}.`, UNDO),
            })
          }
        />
      )}
    </>
  );
}
