import { CircleSlash, TriangleAlert } from 'lucide-react';
import { firstFew } from '../../../../base/wording';
import type { ClassExpression } from '../../../../owl/axiom';
import type { ClassAnswer, Grounds, AnswerList as ListName } from '../../../../project/check/ask';
import { showWhy } from '../../../problems/fact-actions';
import { Button } from '../../../ui/button';
import { SeverityIcon } from '../../../ui/severity-icon';
import { Empty } from '../../../ui/workspace';
import { useLook } from '../vocabulary';
import { AnswerList } from './answer-list';
import { useAnswer } from './use-answer';

const LISTS: readonly { readonly name: ListName; readonly title: string; readonly none: string }[] = [
  { name: 'equivalents', title: 'Equivalent classes', none: 'None.' },
  { name: 'superclasses', title: 'Superclasses', none: 'None but Thing.' },
  { name: 'subclasses', title: 'Subclasses', none: 'None.' },
  { name: 'individuals', title: 'Individuals', none: 'None is known to be one.' },
];
const MOST_NAMED = 8;

interface AnswerProps {
  readonly expression: ClassExpression;
  readonly grounds: Grounds;
  readonly isDirectOnly: boolean;
}

export function Answer(props: AnswerProps) {
  const { expression, grounds } = props;
  const { answer, askAgain } = useAnswer(expression, grounds);
  if (!answer) return <Empty title="Asking the reasoner…" />;
  const why = 'fact' in answer && <Button onClick={() => showWhy(answer.fact, grounds)}>Why?</Button>;
  switch (answer.kind) {
    case 'found':
      return <Lists {...props} answer={answer} />;
    case 'empty':
      return (
        <Empty icon={CircleSlash} title="Nothing can be this" actions={why}>
          The expression can never have a member. So it is below every class, and only empty classes are below it.
        </Empty>
      );
    case 'inconsistent':
      return answer.byData ? (
        <Empty icon={TriangleAlert} title="The data contradicts the model" actions={why}>
          Anything follows from a contradiction. Mend it, or untick “With the data” to ask the model alone.
        </Empty>
      ) : (
        <Empty icon={TriangleAlert} title="The ontology contradicts itself" actions={why}>
          Anything follows from a contradiction, so there is no answer until it is mended.
        </Empty>
      );
    case 'open':
      return (
        <Empty icon={TriangleAlert} title="The reasoner could not finish">
          There is no answer, since {answer.reason}.
        </Empty>
      );
    case 'stopped':
      return (
        <Empty title="The question was not answered" actions={<Button onClick={askAgain}>Ask again</Button>}>
          {answer.reason}
        </Empty>
      );
  }
}

function Lists({ answer, grounds, isDirectOnly }: AnswerProps & { readonly answer: ClassAnswer & { kind: 'found' } }) {
  const look = useLook();
  const { lists, caveats, emptyClasses } = answer;
  function noneOf({ name, none }: (typeof LISTS)[number]): string {
    if (lists[name].length > 0) return 'None directly. Untick “Direct only” to see those of its subclasses.';
    return caveats.length > 0 ? 'Not known: the search was incomplete.' : none;
  }
  return (
    <div className="scroll">
      {caveats.length > 0 && (
        <div className="section" role="status">
          <h3 className="row">
            <SeverityIcon severity="warning" /> What is listed is true, but there may be more
          </h3>
          {caveats.slice(0, MOST_NAMED).map((caveat) => (
            <p key={caveat}>{caveat}</p>
          ))}
          {caveats.length > MOST_NAMED && <p className="muted">Problems lists the other causes.</p>}
        </div>
      )}
      <div className="answer-lists">
        {LISTS.map((list) => (
          <AnswerList
            key={list.name}
            title={list.title}
            rows={lists[list.name].filter(({ isDirect }) => isDirect || !isDirectOnly)}
            grounds={grounds}
            none={noneOf(list)}
          />
        ))}
      </div>
      {emptyClasses.length > 0 && (
        <p className="padded muted">
          Left out, since an empty class is below every class: {firstFew(emptyClasses.map(look.nameOf), MOST_NAMED)}.
        </p>
      )}
    </div>
  );
}
