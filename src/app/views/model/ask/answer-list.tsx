import { useState } from 'react';
import { alphabet } from '../../../../base/alphabet';
import { counted } from '../../../../base/wording';
import type { AnswerRow, Grounds } from '../../../../project/check/ask';
import { nameIn } from '../../../../project/names';
import { FactActions } from '../../../problems/fact-actions';
import { useProject } from '../../../store/project';
import { navigate } from '../../../store/route';
import { Button } from '../../../ui/button';
import { Section } from '../../../ui/workspace';
import { useModule } from '../open-module';
import { goToTerm } from '../session';
import { useLook } from '../vocabulary';
import { isOfData, stating } from './state-fact';

const ROWS_AT_ONCE = 100;

interface AnswerListProps {
  readonly title: string;
  readonly rows: readonly AnswerRow[];
  readonly grounds: Grounds;
  /** What to say when there are no rows. */
  readonly none: string;
}

export function AnswerList({ title, rows, grounds, none }: AnswerListProps) {
  const look = useLook();
  const module = useModule();
  const data = useProject((project) => project.data);
  const [count, setCount] = useState(ROWS_AT_ONCE);
  const named = rows
    .map((row) => {
      const isInData = row.fact.kind === 'ClassAssertion' && isOfData(row.term);
      return { ...row, isInData, name: isInData ? nameIn([data], row.term) : look.nameOf(row.term) };
    })
    .sort((a, b) => alphabet.compare(a.name, b.name));
  return (
    <Section title={rows.length > 0 ? `${title} (${rows.length.toLocaleString('en')})` : title}>
      {rows.length === 0 && <p className="muted">{none}</p>}
      {rows.length > 0 && (
        <ul className="plain-list" aria-label={title}>
          {named.slice(0, count).map(({ term, name, fact, isStated, isInData }) => (
            <li key={term} className="row answer-row">
              <button
                type="button"
                className="list-item"
                title={term}
                onClick={() => (isInData ? navigate('data', { individual: term }) : goToTerm(term))}
              >
                <span className="truncate">{name}</span>
              </button>
              {isStated ? (
                <span className="muted small">stated</span>
              ) : (
                <FactActions fact={fact} grounds={grounds} name={name} onState={stating(fact, module)} />
              )}
            </li>
          ))}
        </ul>
      )}
      {rows.length > count && (
        <Button variant="quiet" onClick={() => setCount(count + 10 * ROWS_AT_ONCE)}>
          Show more of the {counted(rows.length - count, 'other')}
        </Button>
      )}
    </Section>
  );
}
