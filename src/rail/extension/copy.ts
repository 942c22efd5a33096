import { capital } from '../../base/wording';
import { datatypeOf, type Iri, isLiteral, type Term } from '../../rdf/term';
import { rdf, xsd } from '../../rdf/vocabulary';
import { type Draft, Refusal } from '../graph/draft';
import { type Reader, typesOf } from '../graph/reader';
import { rg, t } from '../vocabulary';
import { extensionOf } from './extension';
import { fieldsOf, ownKindsOf, ownKindText } from './kinds';
import { nameInWords } from './labels';
import { isOwnTerm } from './railway-terms';
import { subpropertiesOf } from './subproperties';

const DESCRIPTIVE = [t('name'), t('hasComment'), t('hasParticipant')];

/** A property that ties a run together, such as its journey or its date. A copy gets values of its own for those. */
const isStructural = (predicate: Iri) =>
  (predicate.startsWith(t()) || predicate.startsWith(rg())) && !DESCRIPTIVE.includes(predicate);

const ownTypes = (g: Reader, node: Term) => g.objects(node, rdf('type')).filter(isOwnTerm);
const ownPredicates = (g: Reader, node: Term) => [...g.outgoing(node).keys()].filter(isOwnTerm);

export const hasOwnFacts = (g: Reader, node: Term): boolean =>
  ownTypes(g, node).length + ownPredicates(g, node).length > 0;

const labelOf = (g: Reader, predicate: Iri) =>
  extensionOf(g).fields.find(({ id }) => id === predicate)?.label ?? nameInWords(predicate);

/** A date, a time stamp or another run: it may belong to the source's day alone. */
const isDated = (g: Reader, value: Term) =>
  isLiteral(value) ? datatypeOf(value).startsWith(xsd('date')) : typesOf(g, value).includes(t('TrainRun'));

const structuralAbove = (g: Reader, predicate: Iri) =>
  subpropertiesOf(extensionOf(g)).above(predicate).filter(isStructural);

/**
 * Gives a copy the classes and values that the source has outside the railway model, whether an open ontology has them
 * or not. A value that identifies the source is not copied, and the draft's notes say so.
 */
export function copyOwnFacts(draft: Draft, source: Term | undefined, copy: Term | undefined): void {
  if (source === undefined || copy === undefined) return;
  for (const type of ownTypes(draft, source)) draft.add(copy, rdf('type'), type);
  for (const predicate of ownPredicates(draft, source)) {
    const values = draft.objects(source, predicate);
    const key = extensionOf(draft).fields.find(({ id, identifies }) => id === predicate && identifies);
    const [parent] = structuralAbove(draft, predicate);
    if (key) draft.note(`The ${key.label} is not copied, since no two can have the same.`);
    else if (!parent) {
      draft.set(copy, predicate, values);
      if (values.some((value) => isDated(draft, value)))
        draft.note(`“${capital(labelOf(draft, predicate))}” is copied as it is, and still names the same day.`);
    } else {
      // The copy's own values are stated with the subproperty where they are the source's, or stand for them.
      const standForThem =
        values.length === 1 && [source, copy].every((node) => draft.objects(node, parent).length === 1);
      const stated = draft.objects(copy, parent).filter((value) => standForThem || values.includes(value));
      draft.set(copy, predicate, stated);
    }
  }
}

/** Before `second` is deleted in favour of `first`: gives that its classes, values and links. Refuses where they clash. */
export function mergeOwnFacts(draft: Draft, first: Term, second: Term): void {
  const clash = (what: string) => new Refusal(`The two differ in their ${what}. Make them agree first.`);
  const hasKinds = [first, second].every((node) => ownKindsOf(draft, node).length > 0);
  if (hasKinds && ownKindText(draft, first) !== ownKindText(draft, second)) throw clash('kind');
  for (const type of ownTypes(draft, second)) draft.add(first, rdf('type'), type);

  for (const predicate of ownPredicates(draft, second).filter((each) => structuralAbove(draft, each).length === 0)) {
    const values = new Set([first, second].flatMap((node) => draft.objects(node, predicate)));
    const field = fieldsOf(draft, first).find(({ id }) => id === predicate);
    if (field?.single && values.size > 1) throw clash(field.label);
    draft.set(first, predicate, [...values]);
  }
  for (const [holder, predicate] of ownLinksTo(draft, second)) {
    draft.remove(holder, predicate, second);
    if (holder !== first) draft.add(holder, predicate, first);
  }
}

const ownLinksTo = (draft: Draft, node: Term) =>
  draft
    .references(node)
    .filter(([, predicate]) => isOwnTerm(predicate) && structuralAbove(draft, predicate).length === 0);

/** Before a node is deleted: notes which own fields of other things lose it as a value. */
export function noteLostLinks(draft: Draft, node: Term): void {
  for (const [, predicate] of ownLinksTo(draft, node)) {
    draft.note(`Links to it under “${labelOf(draft, predicate)}” are removed too.`);
  }
}
