import { ChevronDown, ChevronRight, Plus } from 'lucide-react';
import { useMemo, useState } from 'react';
import { ok } from '../../../base/result';
import { searchKey } from '../../../base/wording';
import { newIndividual } from '../../../project/forms/edits';
import { classesIn, membersByClass, UNCLASSED } from '../../../project/forms/schema';
import { nameIn } from '../../../project/names';
import type { Graph } from '../../../rdf/graph';
import type { Term } from '../../../rdf/term';
import { currentProject, editData, useProject } from '../../store/project';
import { hrefOf, navigate, useRoute } from '../../store/route';
import { IconButton } from '../../ui/button';
import { SearchBox } from '../../ui/fields';
import { VirtualList } from '../../ui/virtual-list';
import { Empty } from '../../ui/workspace';

interface Row {
  readonly type: Term;
  readonly name: string;
  /** Left out on the row of the class itself. */
  readonly member?: Term;
  readonly count: number;
}

const byName = new Intl.Collator('en', { numeric: true }).compare;

function addMember(type: Term): void {
  const { data, base } = currentProject();
  const { individual, add } = newIndividual(data, base, type);
  editData('Add an individual', () => ok({ remove: [], add }));
  navigate('data', { class: type, individual });
}

/** Classes that have members come first; the open one shows them. */
export function ClassList({ schema }: { readonly schema: Graph }) {
  const data = useProject((project) => project.data);
  const { params } = useRoute();
  const [text, setText] = useState('');
  const members = useMemo(() => membersByClass(data, schema), [data, schema]);
  const rows = useMemo(() => {
    const wanted = searchKey(text.trim());
    const classes = [...new Set([...members.keys(), ...classesIn(schema)])]
      .map((type) => ({
        type,
        name: type === UNCLASSED ? 'Without a class' : nameIn([schema, data], type),
        count: members.get(type)?.length ?? 0,
      }))
      .sort((a, b) => Math.sign(b.count) - Math.sign(a.count) || byName(a.name, b.name));
    return classes.flatMap((row): Row[] => {
      const isWanted = searchKey(row.name).includes(wanted);
      const listed = row.type === params.class || !isWanted ? (members.get(row.type) ?? []) : [];
      const shown = listed
        .map((member) => ({ ...row, member, name: nameIn([data, schema], member) }))
        .filter(({ name }) => isWanted || searchKey(name).includes(wanted))
        .sort((a, b) => byName(a.name, b.name));
      return isWanted || shown.length > 0 ? [row, ...shown] : [];
    });
  }, [members, data, schema, text, params.class]);
  return (
    <>
      <div className="toolbar">
        <SearchBox label="Find in the data" value={text} onChange={setText} />
      </div>
      {rows.length === 0 && (
        <Empty title={text ? 'Nothing matches' : 'No classes yet'}>
          {text ? 'Try fewer letters.' : 'Draw a class in Model, or open an ontology.'}
        </Empty>
      )}
      <VirtualList
        label="Classes"
        items={rows}
        keyOf={({ type, member }) => `${type} ${member}`}
        reveal={rows.findIndex(({ member }) => member !== undefined && member === params.individual)}
      >
        {({ type, name, member, count }, index) =>
          member ? (
            <a
              className="list-item member"
              href={hrefOf('data', { class: type, individual: member })}
              aria-current={member === params.individual}
              title={name}
            >
              <span className="truncate">{name}</span>
            </a>
          ) : (
            <div className="row class-row">
              <button
                type="button"
                className="list-item grow"
                title={name}
                aria-expanded={!!rows[index + 1]?.member}
                onClick={() =>
                  navigate('data', { ...params, class: type === params.class ? undefined : type }, { replace: true })
                }
              >
                {rows[index + 1]?.member ? (
                  <ChevronDown aria-hidden />
                ) : (
                  <ChevronRight aria-hidden opacity={count > 0 ? 1 : 0} />
                )}
                <span className="grow truncate">{name}</span>
                <span className="muted small">{count.toLocaleString('en')}</span>
              </button>
              <IconButton icon={Plus} label={`New ${name}`} onClick={() => addMember(type)} />
            </div>
          )
        }
      </VirtualList>
    </>
  );
}
