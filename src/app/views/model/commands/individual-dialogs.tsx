import { useState } from 'react';
import { refuse } from '../../../../base/result';
import { typedValue } from '../../../../graphol/notation/values';
import type { Axiom } from '../../../../owl/axiom';
import { isIllTyped } from '../../../../project/check/literals';
import { triplesOf } from '../../../../project/module-content';
import { datatypeOf, type Iri, isIri } from '../../../../rdf/term';
import { rdf, rdfs, xsd } from '../../../../rdf/vocabulary';
import { Dialog, showDialog } from '../../../ui/dialog';
import { Select, TextField } from '../../../ui/fields';
import type { Action } from '../../../ui/menu';
import { currentModel } from '../open-module';
import type { Choice } from '../term-picker';
import { currentScope, useLook } from '../vocabulary';
import { state } from './state';
import { TermField } from './term-field';

interface Props {
  readonly individual: Iri;
  readonly onClose: () => void;
}

function TypeDialog({ individual, onClose }: Props) {
  const [type, setType] = useState<Choice>();
  const [isAsked, setAsked] = useState(false);
  function run() {
    setAsked(true);
    return type !== undefined && state('Add type', [{ kind: 'ClassAssertion', class: type.iri, individual }], [type]);
  }
  return (
    <Dialog title={`Add type: ${useLook().nameOf(individual)}`} onClose={onClose} submit={{ label: 'Add', run }}>
      <TermField label="Class" kind="concept" choice={type} onPick={setType} isAsked={isAsked} isLast />
    </Dialog>
  );
}

const RELATIONS = [
  { value: 'ObjectPropertyAssertion', label: 'are linked by the property' },
  { value: 'NegativeObjectPropertyAssertion', label: 'are not linked by the property' },
  { value: 'SameIndividual', label: 'are the same' },
  { value: 'DifferentIndividuals', label: 'are different' },
] as const;

function LinkDialog({ individual, to, onClose }: Props & { readonly to: Iri | undefined }) {
  const [property, setProperty] = useState<Choice>();
  const [other, setOther] = useState<Choice | undefined>(to ? { iri: to } : undefined);
  const [kind, setKind] = useState<(typeof RELATIONS)[number]['value']>('ObjectPropertyAssertion');
  const [isAsked, setAsked] = useState(false);
  const isIdentity = kind === 'SameIndividual' || kind === 'DifferentIndividuals';
  function axiom(): Axiom | undefined {
    if (!other) return undefined;
    if (isIdentity) return { kind, operands: [individual, other.iri] };
    return property && { kind, property: property.iri, subject: individual, value: other.iri };
  }
  function run() {
    const made = axiom();
    setAsked(true);
    return made !== undefined && state('Add link', [made], [isIdentity ? undefined : property, other]);
  }
  return (
    <Dialog title={`Add link: ${useLook().nameOf(individual)}`} onClose={onClose} submit={{ label: 'Add', run }}>
      {!isIdentity && (
        <TermField
          label="Property"
          kind="role"
          choice={property}
          onPick={setProperty}
          isAsked={isAsked}
          isLast={other !== undefined}
        />
      )}
      <TermField label="To individual" kind="individual" choice={other} onPick={setOther} isAsked={isAsked} isLast />
      <Select label="The two" value={kind} options={RELATIONS} onChange={setKind} />
    </Dialog>
  );
}

/** The attribute's range, where that is a datatype with values of its own. */
const datatypeFor = (attribute: Iri): Iri | undefined =>
  currentScope()
    .flatMap(triplesOf)
    .find(
      ([subject, predicate, range]) =>
        subject === attribute &&
        predicate === rdfs('range') &&
        isIri(range) &&
        (range.startsWith(xsd()) || range === rdf('langString')),
    )?.[2];

function ValueDialog({ individual, onClose }: Props) {
  const { nameOf } = useLook();
  const [attribute, setAttribute] = useState<Choice>();
  const [text, setText] = useState('');
  const [datatype, setDatatype] = useState<Choice>();
  const [language, setLanguage] = useState('');
  const [isAsked, setAsked] = useState(false);
  const typed = typedValue(text, datatype?.iri, language);
  const value =
    typed.ok && isIllTyped(typed.value) ? refuse(`That is not a valid ${nameOf(datatypeOf(typed.value))}.`) : typed;
  const takesLanguage = !datatype || [xsd('string'), rdf('langString')].includes(datatype.iri);
  function pickAttribute(choice: Choice | undefined) {
    const range = choice && datatypeFor(choice.iri);
    setAttribute(choice);
    setDatatype(range ? { iri: range } : undefined);
    setLanguage(range === rdf('langString') ? currentModel().language : '');
  }
  function run() {
    setAsked(true);
    if (!attribute || !value.ok) return false;
    const axiom: Axiom = {
      kind: 'DataPropertyAssertion',
      property: attribute.iri,
      subject: individual,
      value: value.value,
    };
    return state('Add value', [axiom], [attribute]);
  }
  return (
    <Dialog title={`Add value: ${nameOf(individual)}`} onClose={onClose} submit={{ label: 'Add', run }}>
      <TermField label="Attribute" kind="attribute" choice={attribute} onPick={pickAttribute} isAsked={isAsked} />
      <TextField
        label="Value"
        value={text}
        onChange={setText}
        problem={isAsked && !value.ok ? value.reason : undefined}
        hint={value.ok && !datatype && !language ? `Read as ${nameOf(datatypeOf(value.value))}.` : undefined}
      />
      <div className="row fields">
        <TermField label="Datatype" kind="value-domain" choice={datatype} onPick={setDatatype} isAsked={false} isLast />
        {takesLanguage && <TextField label="Language" value={language} onChange={setLanguage} />}
      </div>
    </Dialog>
  );
}

/** Asks how two individuals are related, which is never guessed. */
export const askToLink = (individual: Iri, to?: Iri): void =>
  showDialog((close) => <LinkDialog individual={individual} to={to} onClose={close} />);

export const individualActions = (individual: Iri): Action[] => [
  {
    label: 'Add type',
    keys: 'Shift+S',
    run: () => showDialog((close) => <TypeDialog individual={individual} onClose={close} />),
  },
  { label: 'Add link', keys: 'Shift+P', run: () => askToLink(individual) },
  {
    label: 'Add value',
    keys: 'Shift+A',
    run: () => showDialog((close) => <ValueDialog individual={individual} onClose={close} />),
  },
];
