import type { Iri, Term } from '../../rdf/term';
import { type Reader, typesOf } from '../graph/reader';
import { extensionOf, type Family, type OwnField, type OwnKind } from './extension';

export const kindsIn = (g: Reader, ...families: readonly Family[]): OwnKind[] =>
  extensionOf(g).kinds.filter(({ family }) => families.includes(family));

/** The most specific own kinds that a thing is of. Of two that are equivalent, the one that is stated. */
export function ownKindsOf(g: Reader, node: Term): OwnKind[] {
  const { kinds, superclasses } = extensionOf(g);
  if (kinds.length === 0) return [];
  const all = typesOf(g, node).flatMap((type) => kinds.find(({ id }) => id === type) ?? []);
  const isBelow = (a: OwnKind, b: OwnKind) => superclasses[a.id]?.includes(b.id);
  return all.filter((kind, at) => !all.some((other, i) => isBelow(other, kind) && (i < at || !isBelow(kind, other))));
}

/** "cold wagon", or "cold wagon, leased wagon". Undefined for a thing of no own kind. */
export const ownKindText = (g: Reader, node: Term): string | undefined =>
  ownKindsOf(g, node)
    .map(({ label }) => label)
    .join(', ') || undefined;

/** The first entry of each property, in the order of the labels. */
function oncePerProperty(g: Reader, candidates: readonly OwnField[]): OwnField[] {
  const chosen = candidates.filter((field) => candidates.find(({ id }) => id === field.id) === field);
  return extensionOf(g).fields.filter((field) => chosen.includes(field));
}

/** The columns of a table of these families. */
export const fieldsIn = (g: Reader, ...families: readonly Family[]): OwnField[] =>
  oncePerProperty(
    g,
    extensionOf(g).fields.filter((field) => field.families.some((family) => families.includes(family))),
  );

/** The fields of a thing of these classes. An earlier class decides which values a field takes. */
export function fieldsOfClasses(g: Reader, classes: readonly Iri[]): OwnField[] {
  const { fields } = extensionOf(g);
  return oncePerProperty(
    g,
    classes.flatMap((type) => fields.filter((field) => field.classes.includes(type))),
  );
}

/** The fields that a thing has by its classes. */
export function fieldsOf(g: Reader, node: Term): OwnField[] {
  if (extensionOf(g).fields.length === 0) return [];
  return fieldsOfClasses(g, [...ownKindsOf(g, node).map(({ id }) => id), ...typesOf(g, node)]);
}

/** The fields of a thing's form: those that it has by its classes, and any other for which it holds a value. */
export function shownFieldsOf(g: Reader, node: Term): OwnField[] {
  const filled = extensionOf(g).fields.filter(({ id }) => g.outgoing(node).has(id));
  return oncePerProperty(g, [...fieldsOf(g, node), ...filled]);
}
