import { useMutation } from '@tanstack/react-query';
import { ChevronDown, Download, Play } from 'lucide-react';
import { useMemo, useState } from 'react';
import { counted } from '../../../base/wording';
import { classesIn, propertiesIn } from '../../../project/forms/schema';
import type { Project } from '../../../project/project';
import { queryPrefixes } from '../../../project/query-prefixes';
import { savedQueries } from '../../../rail/saved-queries';
import type { Days } from '../../../rail/series/calendar';
import { compact, type Prefixes } from '../../../rdf/prefixes';
import type { QueryResult } from '../../../rdf/sparql/query';
import { resultsCsv } from '../../../rdf/sparql/results';
import { isLiteral, lexicalOf } from '../../../rdf/term';
import { DatedDaysFields } from '../../files/dated-days';
import { useDatedDays } from '../../files/use-dated-days';
import { withProgress } from '../../store/jobs';
import { messageOf } from '../../store/notices';
import { preference } from '../../store/preferences';
import { currentProject, useProject } from '../../store/project';
import { Button } from '../../ui/button';
import { download } from '../../ui/download';
import { Menu } from '../../ui/menu';
import { Empty } from '../../ui/workspace';
import { runTask } from '../../worker/run-task';
import { QueryEditor } from './query-editor';
import { hrefOfIndividual } from './terms';
import { useSchema } from './use-schema';

const ROWS_SHOWN = 1000;
const lastQuery = preference('query');
const COUNT_MEMBERS = {
  name: 'How many of each class?',
  sparql:
    'SELECT ?class (COUNT(?member) AS ?members)\nWHERE { ?member a ?class }\nGROUP BY ?class\nORDER BY DESC(?members)',
};

/** The last answer holds until the project changes, so that Back from a result's link finds it again. */
const answers = new WeakMap<Project, QueryResult | string | undefined>();

/** A fault in the query is shown in place of its results, and a cancelled one leaves nothing. */
async function ask(sparql: string, days: Days | undefined) {
  const project = currentProject();
  const answer = await withProgress('Running the query', (controls) =>
    runTask('data', 'query', { sparql, days }, controls).catch(messageOf),
  );
  answers.set(project, answer);
  return answer;
}

export function QueryPanel() {
  const project = useProject((whole) => whole);
  const schema = useSchema();
  const [text, setText] = useState(() => lastQuery.read() ?? COUNT_MEMBERS.sparql);
  const { fields, days } = useDatedDays();
  const {
    data,
    mutate: run,
    isPending,
    isIdle,
  } = useMutation({ mutationFn: (sparql: string) => ask(sparql, days), networkMode: 'always' });
  const result = isIdle ? answers.get(project) : data;
  const prefixes = useMemo(() => queryPrefixes(project), [project]);
  const names = useMemo(
    () =>
      (schema ? [...classesIn(schema), ...propertiesIn(schema)] : []).flatMap((iri) => compact(iri, prefixes) ?? []),
    [schema, prefixes],
  );
  const edit = (next: string) => {
    setText(next);
    lastQuery.write(next);
  };
  const saved = [...savedQueries, COUNT_MEMBERS].map(({ name, sparql }) => ({
    label: name,
    run() {
      edit(sparql);
      run(sparql);
    },
  }));
  const known = Object.entries(prefixes).map(([name, base]) => ({
    label: `${name}:`,
    detail: base,
    disabled: text.includes(`PREFIX ${name}:`),
    run: () => edit(`PREFIX ${name}: <${base}>\n${text}`),
  }));
  const table = typeof result === 'object' ? result : undefined;
  return (
    <>
      <div className="toolbar">
        <Button variant="primary" icon={Play} title="Ctrl+Enter" disabled={isPending} onClick={() => run(text)}>
          Run
        </Button>
        <Menu entries={saved}>
          <Button>
            Saved queries <ChevronDown aria-hidden />
          </Button>
        </Menu>
        <Menu entries={[{ heading: 'Known without declaring; pick one to declare it' }, ...known]}>
          <Button>
            Prefixes <ChevronDown aria-hidden />
          </Button>
        </Menu>
        <span className="grow muted truncate" role="status">
          {table && 'rows' in table && counted(table.rows.length, 'row')}
        </span>
        <Button
          icon={Download}
          disabled={!table}
          onClick={() => table && download('results.csv', resultsCsv(table), 'text/csv')}
        >
          Download CSV
        </Button>
      </div>
      {fields && (
        <section className="padded stack" aria-label="Dated runs">
          <p>The series have many days. A query sees each series whole, and its dated runs on these days only.</p>
          <DatedDaysFields {...fields} />
        </section>
      )}
      <QueryEditor text={text} names={names} onChange={edit} onRun={() => run(text)} />
      {table ? (
        <Results result={table} prefixes={prefixes} />
      ) : typeof result === 'string' ? (
        <p className="padded field-problem" role="alert">
          {result}
        </p>
      ) : (
        <Empty title="Run the query to see its results">It reads this project alone, and changes nothing.</Empty>
      )}
    </>
  );
}

function Results({ result, prefixes }: { readonly result: QueryResult; readonly prefixes: Prefixes }) {
  if ('boolean' in result) return <Empty title={result.boolean ? 'Yes' : 'No'} />;
  const { data } = currentProject();
  const shown = (term: string) => (isLiteral(term) ? lexicalOf(term) : (compact(term, prefixes) ?? term));
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it
    <section className="scroll" aria-label="Results" tabIndex={0}>
      <table className="table">
        <thead>
          <tr>
            {result.columns.map((column) => (
              <th key={column}>{column}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {result.rows.slice(0, ROWS_SHOWN).map((row, index) => (
            <tr key={index}>
              {row.map((term, column) => (
                <td key={column}>
                  {term &&
                    (data.outgoing(term).size > 0 ? (
                      <a href={hrefOfIndividual(term, [data])}>{shown(term)}</a>
                    ) : (
                      shown(term)
                    ))}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      {result.rows.length > ROWS_SHOWN && (
        <p className="padded muted">The first {counted(ROWS_SHOWN, 'row')} are shown; the CSV has them all.</p>
      )}
    </section>
  );
}
