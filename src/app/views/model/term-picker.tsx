import type { ComponentProps } from 'react';
import { setAnnotations } from '../../../graphol/edit/terms';
import type { Model, TermKind } from '../../../graphol/model';
import { typedIri } from '../../../graphol/names';
import { NODE_KINDS } from '../../../graphol/notation/node-kinds';
import { localName } from '../../../rdf/prefixes';
import { type Iri, tagged } from '../../../rdf/term';
import { rdfs } from '../../../rdf/vocabulary';
import { notify } from '../../store/notices';
import { type Option, Picker } from '../../ui/picker';
import { currentGraph, currentModule, currentNamespaces } from './open-module';
import { currentLook, currentScope, findTerms, homeOf, isLabelled } from './vocabulary';

export interface Choice {
  readonly iri: Iri;
  /** Its kind, if it exists. */
  readonly kind?: TermKind;
  /** What was typed, if the term is new. */
  readonly typed?: string;
  /** Every node of the old term is to take the new name. */
  readonly everywhere?: boolean;
}

/** A new term that was typed as words keeps those words as its label. */
export function withLabels(model: Model, choices: readonly (Choice | undefined)[]): Model {
  return choices.reduce((next, choice) => {
    if (!choice?.typed?.includes(' ') || next.terms[choice.iri]?.annotations) return next;
    return setAnnotations(next, choice.iri, [{ property: rdfs('label'), value: tagged(choice.typed, next.language) }]);
  }, model);
}

interface TermPickerProps
  extends Pick<ComponentProps<'input'>, 'id' | 'autoFocus' | 'onBlur' | 'onKeyDown' | 'placeholder'> {
  readonly label: string;
  readonly kind: TermKind;
  /** Existing terms of this kind are offered too. */
  readonly also?: TermKind;
  readonly value: string;
  /** The term whose name is being typed over, which a new name can rename. */
  readonly renames?: Iri;
  /** The figure will constrain the term, so a bare name never means another module's term unless that is picked. */
  readonly prefersOwn?: boolean;
  readonly onPick: (choice: Choice) => unknown;
  readonly onClear?: () => void;
}

/** Completes the names of terms. What was typed comes first, so that Enter never takes a longer name by surprise. */
export function TermPicker({ kind, also, renames, prefersOwn, onPick, ...picker }: TermPickerProps) {
  function search(text: string): Option<Choice | { readonly fault: string }>[] {
    const { nameOf } = currentLook();
    const typed = typedIri(text, currentNamespaces(), kind);
    const terms = [kind, ...(also ? [also] : [])].flatMap((each) => findTerms(currentScope(), text, 25, each));
    const found = terms.map(({ iri }) => iri);
    const kindOf = (iri: Iri) => terms.find((term) => term.iri === iri)?.kind ?? kind;
    const isBorrowed = (iri: Iri) =>
      (currentGraph().ownerOf(iri, currentModule()) ?? currentModule()) !== currentModule();
    const open = found.filter((iri) => !(prefersOwn && isBorrowed(iri)));
    const exact =
      found.find((iri) => typed.ok && iri === typed.value) ??
      open.find((iri) => [localName(iri), nameOf(iri)].includes(text)) ??
      open.find((iri) => iri !== renames && isLabelled(iri, text));
    const option = (iri: Iri) => ({
      value: { iri, kind: kindOf(iri) },
      label: iri === exact ? text : nameOf(iri),
      detail: [
        kindOf(iri) !== kind && NODE_KINDS[kindOf(iri)].title.toLowerCase(),
        homeOf(iri, currentGraph(), currentModule()),
      ]
        .filter(Boolean)
        .join(', '),
    });
    const others = found.filter((iri) => iri !== exact).map(option);
    if (exact && renames && exact !== renames) {
      const merge = { value: { iri: exact, everywhere: true }, label: text, detail: 'merge the two everywhere' };
      return [{ ...option(exact), detail: 'this node only' }, merge, ...others];
    }
    if (exact) return [option(exact), ...others];
    if (text === '') return others;
    if (!typed.ok) return [...others, { value: { fault: typed.reason }, label: text, detail: typed.reason }];
    const fresh = { iri: typed.value, typed: text };
    // A bare name stays in the namespace of the term that it renames.
    const home =
      renames && !/[:<]/.test(text)
        ? renames.slice(0, -localName(renames).length) + localName(typed.value)
        : typed.value;
    return [
      ...(renames
        ? [{ value: { ...fresh, iri: home, everywhere: true }, label: text, detail: 'rename everywhere' }]
        : []),
      {
        value: fresh,
        label: text,
        detail: `new ${NODE_KINDS[kind].title.toLowerCase()}${renames ? ', this node only' : ''}`,
      },
      ...others,
    ];
  }
  function pick(choice: Choice | { readonly fault: string }) {
    if (!('fault' in choice)) return onPick(choice);
    notify(choice.fault);
    return false;
  }
  return <Picker {...picker} search={search} onPick={pick} />;
}
