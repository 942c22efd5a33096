import { compareText, type Iri, type Term } from '../../rdf/term';
import { rdf } from '../../rdf/vocabulary';
import { extensionOf } from '../extension/extension';
import { isBuiltInTerm, isOwnTerm } from '../extension/railway-terms';
import { subpropertiesOf } from '../extension/subproperties';
import type { Draft } from './draft';
import type { Reader } from './reader';

/** What is said of one node, apart from the node: sorted values by property. Equal facts have equal JSON. */
export type Facts = Readonly<Record<Iri, readonly Term[]>>;

export const factsFrom = (entries: readonly (readonly [Iri, readonly Term[]])[]): Facts =>
  Object.fromEntries(
    entries
      .filter(([, values]) => values.length > 0)
      .map(([property, values]) => [property, values.toSorted()] as const)
      .sort(([a], [b]) => compareText(a, b)),
  );

/** An own property that identifies a thing, or that stands for a link of its structure, holds for that thing alone. */
function isTransferable(g: Reader, property: Iri, railway: readonly Iri[]): boolean {
  if (!isOwnTerm(property)) return railway.includes(property);
  const extension = extensionOf(g);
  if (extension.fields.some(({ id, identifies }) => id === property && identifies)) return false;
  const parents = subpropertiesOf(extension).above(property).filter(isBuiltInTerm);
  return parents.length === 0 || parents.some((parent) => railway.includes(parent));
}

/** What can be said of another node too: these properties of the railway model, and the user's own classes and values. */
export function readFacts(g: Reader, node: Term | undefined, railway: readonly Iri[] = []): Facts {
  if (node === undefined) return {};
  const stated = [...g.outgoing(node)].filter(([property]) => isTransferable(g, property, railway));
  return factsFrom([...stated, [rdf('type'), g.objects(node, rdf('type')).filter(isOwnTerm)]]);
}

/** Makes `readFacts` give these facts. Only the properties that differ are written. */
export function writeFacts(draft: Draft, node: Term, facts: Facts, railway: readonly Iri[] = []): void {
  const old = readFacts(draft, node, railway);
  // Own properties go last, since writing a railway property rewrites those under it.
  const properties = Object.keys({ ...old, ...facts }).sort((a, b) => Number(isOwnTerm(a)) - Number(isOwnTerm(b)));
  for (const property of properties) {
    const values = facts[property] ?? [];
    if (JSON.stringify(values) === JSON.stringify(old[property] ?? [])) continue;
    const kept = property === rdf('type') ? draft.objects(node, property).filter((type) => !isOwnTerm(type)) : [];
    draft.set(node, property, [...kept, ...values]);
  }
}
