import { Crosshair, List, Shapes, TextCursorInput } from 'lucide-react';
import type { TermPart } from '../../../../graphol/assertions/plan';
import { shorten } from '../../../../graphol/notation/text';
import type { DiagramPlan } from '../../../../project/forms/diagram-plan';
import type { Sources } from '../../../../project/forms/links';
import { declaresClass } from '../../../../project/forms/schema';
import { hiddenLinks, type Neighbourhood, type Step } from '../../../../project/forms/unfolding';
import { nameIn } from '../../../../project/names';
import { localName } from '../../../../rdf/prefixes';
import { datatypeOf, isIri, languageOf, lexicalOf, type Term } from '../../../../rdf/term';
import { hrefOf } from '../../../store/route';
import { bestMatches } from '../../../ui/matching';
import { type Option, Picker } from '../../../ui/picker';
import { hrefOfClassDiagram, hrefOfIndividual } from '../terms';
import { nameOn } from './captions';

interface SelectionBarProps {
  readonly part: TermPart;
  readonly plan: DiagramPlan;
  readonly neighbourhood: Neighbourhood;
  readonly sources: Sources;
  readonly onDraw: (step: Step) => void;
}

const LONGEST_OPTION = 80;

/** What is selected on the diagram, in full, and what can be done with it. */
export function SelectionBar(props: SelectionBarProps) {
  const { part, plan, sources } = props;
  const { term } = part;
  if (part.kind === 'value') {
    return (
      <section className="toolbar selection-bar" aria-label="Selection">
        {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it */}
        <p className="grow whole-value" tabIndex={0}>
          {lexicalOf(term)}
        </p>
        <span className="badge">{languageOf(term) ?? localName(datatypeOf(term))}</span>
      </section>
    );
  }
  return (
    <section className="toolbar selection-bar" aria-label="Selection">
      <h3 className="grow truncate" title={term}>
        {nameOn(plan, term)}
      </h3>
      {part.kind === 'individual' && <IndividualActions {...props} />}
      {(part.kind === 'class' || declaresClass(sources.schema, term)) && <ClassActions type={term} sources={sources} />}
    </section>
  );
}

function IndividualActions({ part, plan, neighbourhood, sources, onDraw }: SelectionBarProps) {
  const { term } = part;
  const graphs = [sources.data, sources.schema];
  const hidden = plan.hidden.get(term) ?? 0;

  function* options(): Generator<Option<Step>> {
    for (const step of hiddenLinks(term, neighbourhood, sources)) {
      const property = nameIn([sources.schema, sources.data], step.property);
      const detail = step.direction === 'out' ? `→ ${property}` : `← ${property}`;
      yield { value: step, label: shorten(nameIn(graphs, step.other), LONGEST_OPTION), detail };
    }
  }

  return (
    <>
      {hidden > 0 && (
        <Picker
          key={term}
          label="Find a link that is not drawn"
          className="input find-link"
          placeholder={`Find a link (${hidden.toLocaleString('en')} not drawn)`}
          value=""
          search={(text) => bestMatches(options(), text, ({ label, detail }) => `${label} ${detail}`)}
          onPick={onDraw}
        />
      )}
      {part.owner !== undefined && (
        <a className="button" href={hrefOfIndividual(term, graphs, 'diagram')}>
          <Crosshair aria-hidden />
          Start from here
        </a>
      )}
      <a className="button" href={hrefOfIndividual(term, graphs)}>
        <TextCursorInput aria-hidden />
        Open its form
      </a>
    </>
  );
}

function ClassActions({ type, sources }: { readonly type: Term; readonly sources: Sources }) {
  const diagram = hrefOfClassDiagram(type, sources.schema);
  if (!isIri(type)) return null;
  return (
    <>
      <a className="button" href={hrefOf('data', { class: type, tab: 'diagram' })}>
        <List aria-hidden />
        Its individuals
      </a>
      {diagram && (
        <a className="button" href={diagram}>
          <Shapes aria-hidden />
          Show in the model
        </a>
      )}
    </>
  );
}
