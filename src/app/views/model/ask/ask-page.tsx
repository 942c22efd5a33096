import { MessageCircleQuestion } from 'lucide-react';
import { useMemo, useState } from 'react';
import { parseClassExpression } from '../../../../owl/manchester/typed-text';
import { titleOf } from '../../../../project/project';
import { useProject } from '../../../store/project';
import { useRoute } from '../../../store/route';
import { Button } from '../../../ui/button';
import { useDraft } from '../../../ui/drafts';
import { Checkbox } from '../../../ui/fields';
import { Empty } from '../../../ui/workspace';
import { useModule } from '../open-module';
import { show } from '../session';
import { ExpressionField } from '../text/expression-field';
import { useNames } from '../text/names';
import { Answer } from './answer';
import './ask.css';

const LABEL = 'Class expression';

/** By module, for a return to the page by a link that names no question. */
const lastQuestions = new Map<string, string>();

/** The address holds the question as `q`. */
export function AskPage() {
  const module = useModule();
  const names = useNames();
  const hasData = useProject(({ data }) => data.size > 0);
  const question = useRoute(({ params }) => params.q) ?? lastQuestions.get(module.id) ?? '';
  const [isDirectOnly, setDirectOnly] = useState(false);
  const [withData, setWithData] = useState(true);
  const parsed = useMemo(() => (question ? parseClassExpression(question, names) : undefined), [question, names]);
  const draft = useDraft({ label: LABEL, value: question, commit: ask });

  function ask(text: string): undefined {
    const q = text.trim() === '' ? '' : text;
    lastQuestions.set(module.id, q);
    show({ page: 'ask', q }, { replace: true });
  }

  return (
    <section className="ask-page" aria-label="Ask the reasoner">
      <div className="toolbar">
        <h2 className="grow truncate">Ask the reasoner</h2>
        <Checkbox label="Direct only" checked={isDirectOnly} onChange={setDirectOnly} />
        {hasData && <Checkbox label="With the data" checked={withData} onChange={setWithData} />}
      </div>
      <div className="toolbar ask-question">
        <ExpressionField
          autoFocus
          label={LABEL}
          placeholder="A class, or an expression"
          text={draft.text}
          onChange={draft.type}
          onEnter={draft.commit}
          onLeave={draft.commit}
        />
        <Button variant="primary" title="Enter" onClick={draft.commit}>
          Ask
        </Button>
      </div>
      {parsed?.ok ? (
        <Answer
          key={question}
          expression={parsed.value}
          grounds={{ module: module.id, withData }}
          isDirectOnly={isDirectOnly}
        />
      ) : (
        <Empty icon={MessageCircleQuestion} title={parsed ? 'Mend the expression to ask' : 'Describe a class'}>
          Join the terms of {titleOf(module)} with and, or, not, some, only, value, min and max, as in “Wagon and
          carries some Load”. You get the classes above and below it, and its individuals.
        </Empty>
      )}
    </section>
  );
}
