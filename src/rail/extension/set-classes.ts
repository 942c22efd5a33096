import type { Iri, Term } from '../../rdf/term';
import { rdf } from '../../rdf/vocabulary';
import type { Draft } from '../graph/draft';
import { type Reader, typesOf, withSuperclasses, wordsOf } from '../graph/reader';
import { extensionOf, type OwnKind } from './extension';
import { fieldsOf, ownKindsOf } from './kinds';
import { isOwnTerm } from './railway-terms';
import { subpropertiesOf } from './subproperties';

interface Classes {
  /** The own kinds that it is to have. Where this is left out, those stay that contradict nothing. */
  readonly own?: readonly OwnKind[] | undefined;
  /** A railway class that it is to have. */
  readonly railway?: Iri | undefined;
  /** Railway classes that it is not to have, and so no subclass of them either. */
  readonly rivals?: readonly Iri[];
}

const classLabel = (g: Reader, type: Iri) => extensionOf(g).kinds.find(({ id }) => id === type)?.label ?? wordsOf(type);
const quoted = (labels: readonly string[]) => labels.map((label) => `“${label}”`).join(', ');

function noteLinksThatNeed(draft: Draft, node: Term, lost: readonly Iri[]): void {
  const needed = withSuperclasses(draft, lost).filter((type) => !typesOf(draft, node).includes(type));
  const links = new Set(draft.references(node).map(([, predicate]) => predicate));
  for (const { id, label, range } of extensionOf(draft).fields) {
    if (links.has(id) && range.type === 'link' && range.classes.some((type) => needed.includes(type)))
      draft.note(`It is still named under “${label}”, which takes only its old kind.`);
  }
}

/**
 * Changes what kind of thing a node is. The railway class is stated beside an own kind, so that the data means the
 * same to someone who lacks the user's ontology. Values of fields that it no longer has are removed, since they would
 * say that it is still of the old kind; the draft's notes name them, and any class that goes unasked.
 */
export function setClasses(draft: Draft, node: Term, { own, railway, rivals = [] }: Classes): void {
  const stated = draft.objects(node, rdf('type'));
  const oldKinds = ownKindsOf(draft, node);
  const oldFields = fieldsOf(draft, node);
  const leadsTo = (type: Iri, others: readonly Iri[]) =>
    withSuperclasses(draft, [type]).some((each) => others.includes(each));
  const replaced = own ? extensionOf(draft).kinds.map(({ id }) => id) : [];

  const types = [
    ...stated.filter((type) => !leadsTo(type, replaced)),
    ...oldKinds.map(({ base }) => base),
    ...(own ?? []).flatMap(({ id, base }) => [id, base]),
    ...(railway ? [railway] : []),
  ].filter((type) => !leadsTo(type, rivals));
  draft.set(node, rdf('type'), types);

  const lost = stated.filter((type) => isOwnTerm(type) && !typesOf(draft, node).includes(type));
  const askedFor = own && oldKinds.length === 1 ? withSuperclasses(draft, [oldKinds[0]?.id ?? '']) : [];
  const unasked = lost.filter((type) => !askedFor.includes(type)).map((type) => classLabel(draft, type));
  if (unasked.length > 0) draft.note(`It is no longer of the kind ${quoted(unasked)}.`);
  if (lost.length > 0) noteLinksThatNeed(draft, node, lost);

  const newFields = fieldsOf(draft, node).map(({ id }) => id);
  const emptied = oldFields.filter(({ id }) => !newFields.includes(id) && draft.outgoing(node).has(id));
  for (const { id } of emptied) {
    // What it says through a railway property, such as a name, stays true.
    const implied = subpropertiesOf(extensionOf(draft))
      .above(id)
      .map((parent) => [parent, draft.objects(node, parent)] as const);
    draft.set(node, id, undefined);
    for (const [parent, values] of implied) draft.set(node, parent, values);
  }
  if (emptied.length > 0) {
    draft.note(`Removed ${quoted(emptied.map(({ label }) => label))}, which the new kind does not have.`);
  }
}
