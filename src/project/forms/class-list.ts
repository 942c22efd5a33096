import { alphabet } from '../../base/alphabet';
import { addTo, byIdentity } from '../../base/memo';
import { searchKey } from '../../base/wording';
import { namespaceOf } from '../../graphol/iri';
import { endsOf } from '../../graphol/terms/namesakes';
import type { Graph } from '../../rdf/graph';
import { localName } from '../../rdf/prefixes';
import type { Term, Triple } from '../../rdf/term';
import { owl, rdf, rdfs } from '../../rdf/vocabulary';
import { nameIn } from '../names';
import { classesIn, closure, declaresClass, isVocabulary, membersByClass, UNCLASSED } from './schema';
import { directSuperclasses } from './subclasses';

export interface ListedClass {
  readonly type: Term;
  readonly name: string;
  /** Those that are stated to be of this very class. */
  readonly members: readonly Term[];
  /** It has no members of its own, but a subclass has. */
  readonly isOnlyAbove: boolean;
}

/** The parts of the schema that the user brought: all but the railway model. */
export type OwnTriples = readonly (readonly Triple[])[];

export interface ClassSections {
  /** The classes with members in the data, and then the user's own. */
  readonly first: readonly ListedClass[];
  /** The rest of the railway model. */
  readonly railway: readonly ListedClass[];
  /** Whether the project declares or uses a class that is not the railway model's. */
  readonly hasOwn: boolean;
}

export type ClassRow =
  | ({ readonly kind: 'class'; readonly isOpen: boolean } & ListedClass)
  | { readonly kind: 'member'; readonly type: Term; readonly member: Term; readonly name: string }
  | { readonly kind: 'heading'; readonly isOpen: boolean };

export const byName = (a: { readonly name: string }, b: { readonly name: string }): number =>
  alphabet.compare(a.name, b.name);

export const className = (graphs: readonly Graph[], type: Term): string =>
  type === UNCLASSED ? 'Without a class' : nameIn(graphs, type);

/** Classes of one name are told apart by the ends of their namespaces, or within one by their local names. */
function distinctNames(graphs: readonly Graph[], types: readonly Term[]): Map<Term, string> {
  const namesakes = new Map<string, Term[]>();
  for (const type of types) addTo(namesakes, className(graphs, type), type);
  const names = new Map<Term, string>();
  for (const [name, same] of namesakes) {
    const hints = new Set(same.map(namespaceOf)).size === same.length ? endsOf(same) : same.map(localName);
    for (const [at, type] of same.entries()) names.set(type, same.length > 1 ? `${name} (${hints[at]})` : name);
  }
  return names;
}

/** The classes that these triples declare, or give a member. */
const classesNamedBy = byIdentity((triples: readonly Triple[]): Term[] => {
  const classes = new Set<Term>();
  for (const [subject, predicate, object] of triples) {
    if (predicate !== rdf('type')) continue;
    classes.add(object === owl('Class') || object === rdfs('Class') ? subject : object);
  }
  return [...classes].filter((type) => !isVocabulary(type));
});

const subjectsOf = byIdentity((triples: readonly Triple[]) => new Set(triples.map(([subject]) => subject)));

/** The members of each class. The railway model's few individuals without a class are not mixed in with the user's. */
export function listedMembers(data: Graph, schema: Graph, ownTriples: OwnTriples): Map<Term, Term[]> {
  const members = membersByClass(data, schema);
  const isOwn = (term: Term) => data.outgoing(term).size > 0 || ownTriples.some((own) => subjectsOf(own).has(term));
  return members.set(UNCLASSED, (members.get(UNCLASSED) ?? []).filter(isOwn));
}

/** Every class, in the order of the list. */
export function classSections(data: Graph, schema: Graph, ownTriples: OwnTriples): ClassSections {
  const members = listedMembers(data, schema, ownTriples);
  const inhabited = closure(members.keys(), (type) => directSuperclasses([data, schema], type));
  const own = new Set(ownTriples.flatMap(classesNamedBy));
  const types = [...new Set([...members.keys(), ...classesIn(schema)])];
  const names = distinctNames([schema, data], types);
  const all = types
    .map((type) => ({
      type,
      name: names.get(type) ?? type,
      members: members.get(type) ?? [],
      isOnlyAbove: inhabited.has(type) && !members.has(type),
    }))
    .filter((listed) => listed.type !== UNCLASSED || listed.members.length > 0)
    .sort(byName);

  const isInData = ({ type }: ListedClass) => type === UNCLASSED || data.subjects(rdf('type'), type).length > 0;
  const inData = all.filter(isInData);
  const others = all.filter((listed) => !isInData(listed));
  const ownOthers = others.filter(({ type }) => own.has(type));
  return {
    first: [
      ...inData,
      ...ownOthers.filter((listed) => listed.members.length > 0),
      ...ownOthers.filter((listed) => listed.members.length === 0),
    ],
    railway: others.filter(({ type }) => !own.has(type)),
    hasOwn: own.size > 0 || inData.some(({ type }) => !isVocabulary(type) && !declaresClass(schema, type)),
  };
}

interface ListState {
  /** What is typed in the search box. */
  readonly search: string;
  readonly openClass: Term | undefined;
  readonly isRailwayOpen: boolean;
}

/** The rows of the list. A search looks under the folded heading too, and the open class always shows there. */
export function classRows(sections: ClassSections, graphs: readonly Graph[], state: ListState): ClassRow[] {
  const wanted = searchKey(state.search.trim());
  const matches = (name: string) => searchKey(name).includes(wanted);

  function rowsOf(listed: ListedClass): ClassRow[] {
    const { type } = listed;
    const isWanted = matches(listed.name);
    const isChosen = type === state.openClass;
    const members = (isChosen || !isWanted ? listed.members : [])
      .map((member) => ({ kind: 'member' as const, type, member, name: nameIn(graphs, member) }))
      .filter(({ name }) => isWanted || matches(name))
      .sort(byName);
    if (!isWanted && members.length === 0) return [];
    return [{ kind: 'class', ...listed, isOpen: isChosen || members.length > 0 }, ...members];
  }

  const first = sections.first.flatMap(rowsOf);
  const railway = sections.railway.flatMap(rowsOf);
  if (railway.length === 0) return first;

  const isOpen = state.isRailwayOpen || wanted !== '';
  const shown = isOpen ? railway : railway.filter((row) => row.kind !== 'heading' && row.type === state.openClass);
  return [...first, { kind: 'heading', isOpen }, ...shown];
}
