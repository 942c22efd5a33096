import { useState } from 'react';
import { typedIri } from '../../../../graphol/names';
import type { Axiom } from '../../../../owl/axiom';
import { isBuiltIn } from '../../../../owl/signature';
import { compact, localName } from '../../../../rdf/prefixes';
import type { Iri } from '../../../../rdf/term';
import { owl, rdfs } from '../../../../rdf/vocabulary';
import { Dialog, showDialog } from '../../../ui/dialog';
import { Field } from '../../../ui/fields';
import { bestMatches } from '../../../ui/matching';
import type { Action } from '../../../ui/menu';
import { type Option, Picker } from '../../../ui/picker';
import { currentModel, currentNamespaces } from '../open-module';
import { goToTerm } from '../session';
import type { Choice } from '../term-picker';
import { currentScope, findTerms, useLook } from '../vocabulary';
import { state } from './state';
import { TermField } from './term-field';

const BUILT_IN = [rdfs('label'), rdfs('comment'), rdfs('seeAlso'), rdfs('isDefinedBy'), owl('versionInfo')];

const nameOf = (iri: Iri) => compact(iri, currentModel().prefixes)?.replace(/^:/, '') ?? localName(iri);

/** Known annotation properties, and a new one of the typed name. One that is known by that name comes first. */
function search(text: string): Option<Choice>[] {
  const found = findTerms(currentScope(), text, 25, 'annotation-property').map(({ iri }) => iri);
  const known = [...new Set([...found, ...bestMatches(BUILT_IN, text, nameOf, 5)])];
  const typed = typedIri(text, currentNamespaces());
  const exact = known.find((iri) => typed.ok && iri === typed.value) ?? known.find((iri) => localName(iri) === text);
  const others = known.filter((iri) => iri !== exact).map((iri) => ({ value: { iri }, label: nameOf(iri) }));
  if (exact) return [{ value: { iri: exact }, label: text, detail: nameOf(exact) }, ...others];
  if (!typed.ok) return others;
  return [{ value: { iri: typed.value, typed: text }, label: text, detail: 'new annotation property' }, ...others];
}

const declare = (iri: Iri): Axiom[] =>
  isBuiltIn(iri) ? [] : [{ kind: 'Declaration', entity: 'AnnotationProperty', iri }];

interface Question {
  readonly label: string;
  readonly field: string;
  readonly takes: 'annotation-property' | 'class' | 'class or datatype';
  readonly axiomsFor: (iri: Iri) => Axiom[];
  readonly onDone?: (iri: Iri) => void;
}

function QuestionDialog({
  question,
  title,
  onClose,
}: {
  readonly question: Question;
  readonly title: string;
  readonly onClose: () => void;
}) {
  const { label, field, takes, axiomsFor, onDone } = question;
  const look = useLook();
  const [choice, setChoice] = useState<Choice>();
  const [isAsked, setAsked] = useState(false);
  function run() {
    setAsked(true);
    if (!choice) return false;
    const isNewClass = takes !== 'annotation-property' && choice.typed !== undefined && !isBuiltIn(choice.iri);
    const news: Axiom[] = isNewClass ? [{ kind: 'Declaration', entity: 'Class', iri: choice.iri }] : [];
    if (!state(label, [...news, ...axiomsFor(choice.iri)], [choice])) return false;
    onDone?.(choice.iri);
    return true;
  }
  return (
    <Dialog title={title} onClose={onClose} submit={{ label: 'Add', run }}>
      {takes === 'annotation-property' ? (
        <Field label={field} problem={isAsked && !choice ? 'Type a name, or pick one.' : undefined}>
          {(id) => (
            <Picker
              id={id}
              label={field}
              value={choice ? look.nameOf(choice.iri) : ''}
              search={search}
              onPick={setChoice}
              onKeyDown={leaveToForm}
            />
          )}
        </Field>
      ) : (
        <TermField
          label={field}
          kind="concept"
          also={takes === 'class' ? undefined : 'value-domain'}
          choice={choice}
          onPick={setChoice}
          isAsked={isAsked}
          isLast
        />
      )}
    </Dialog>
  );
}

/** A picker that has a key handler lets Enter go on to submit the form. */
const leaveToForm = () => {};

const ask = (question: Question, title = question.label) =>
  showDialog((close) => <QuestionDialog question={question} title={title} onClose={close} />);

export const askForAnnotationProperty = (): void =>
  ask({
    label: 'New annotation property',
    field: 'Name',
    takes: 'annotation-property',
    axiomsFor: declare,
    onDone: goToTerm,
  });

export function annotationPropertyActions(property: Iri): Action[] {
  const questions: Question[] = [
    {
      label: 'Add domain',
      field: 'Domain',
      takes: 'class',
      axiomsFor: (domain) => [{ kind: 'AnnotationPropertyDomain', property, domain }],
    },
    {
      label: 'Add range',
      field: 'Range',
      takes: 'class or datatype',
      axiomsFor: (range) => [{ kind: 'AnnotationPropertyRange', property, range }],
    },
    {
      label: 'Add subproperty',
      field: 'Subproperty',
      takes: 'annotation-property',
      axiomsFor: (sub) => [...declare(sub), { kind: 'SubAnnotationPropertyOf', sub, sup: property }],
    },
    {
      label: 'Add superproperty',
      field: 'Superproperty',
      takes: 'annotation-property',
      axiomsFor: (sup) => [...declare(sup), { kind: 'SubAnnotationPropertyOf', sub: property, sup }],
    },
  ];
  return questions.map((question) => ({
    label: question.label,
    run: () => ask(question, `${question.label}: ${localName(property)}`),
  }));
}
