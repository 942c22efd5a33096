import type { Graph } from '../../rdf/graph';
import { type Iri, isLiteral, lexicalOf, type Term } from '../../rdf/term';
import { rdf, rdfs } from '../../rdf/vocabulary';
import { cons, dul, t } from '../vocabulary';

/** What typed views read from: a graph, an edit in progress, or a graph that notes what is read. */
export type Reader = Pick<Graph, 'outgoing' | 'objects' | 'subjects'>;

const PAIRS: readonly (readonly [Iri, Iri])[] = [
  [t('hasSchedulePart'), t('inJourneySchedule')],
  [t('nextSection'), t('previousSection')],
  [t('isStateOfTrainRun'), t('hasTrainRunState')],
  [t('previousDescriptionVersion'), t('nextDescriptionVersion')],
  [t('atOperationalLocation'), t('isOperationalLocationOf')],
  [dul('isSettingFor'), dul('hasSetting')],
  [cons('includesRollingStock'), cons('partOfFormation')],
];
export const INVERSES: ReadonlyMap<Iri, Iri> = new Map([...PAIRS, ...PAIRS.map(([a, b]) => [b, a] as const)]);

export const union = (a: readonly Term[], b: readonly Term[]): readonly Term[] =>
  b.length === 0 ? a : a.length === 0 ? b : [...new Set([...a, ...b])].sort();

/** The objects, whichever way round an inverse pair is written. */
export function linked(g: Reader, node: Term, predicate: Iri): readonly Term[] {
  const inverse = INVERSES.get(predicate);
  return inverse ? union(g.objects(node, predicate), g.subjects(inverse, node)) : g.objects(node, predicate);
}

export const one = (g: Reader, node: Term, predicate: Iri): Term | undefined => linked(g, node, predicate)[0];

export function textOf(g: Reader, node: Term, predicate: Iri): string | undefined {
  const term = g.objects(node, predicate)[0];
  return term !== undefined && isLiteral(term) ? lexicalOf(term) : undefined;
}

const FLAGS = new Map([
  ['true', true],
  ['1', true],
  ['false', false],
  ['0', false],
]);
export const flagOf = (g: Reader, node: Term, predicate: Iri): boolean | undefined =>
  FLAGS.get(textOf(g, node, predicate) ?? '');

export const nameOf = (g: Reader, node: Term): string | undefined =>
  textOf(g, node, t('name')) ?? textOf(g, node, rdfs('label'));

const MODEL = t();
const isOfModel = (type: Term) => type.startsWith(MODEL);

/** A node's classes, with the superclasses that the data or the user's ontologies declare. */
export function typesOf(g: Reader, node: Term): readonly Term[] {
  const stated = g.objects(node, rdf('type'));
  return stated.every(isOfModel) ? stated : withSuperclasses(g, stated);
}

export function withSuperclasses(g: Reader, types: readonly Term[]): Term[] {
  const all = new Set(types);
  for (const type of all) for (const parent of g.objects(type, rdfs('subClassOf'))) all.add(parent);
  return [...all];
}

export const isA = (g: Reader, node: Term, type: Iri): boolean => typesOf(g, node).includes(type);

export function membersOf(g: Reader, ...types: readonly Iri[]): readonly Term[] {
  const all = new Set(types);
  for (const type of all) for (const child of g.subjects(rdfs('subClassOf'), type)) all.add(child);
  return [...all].map((type) => g.subjects(rdf('type'), type)).reduce(union, []);
}

/** A term's last part as plain words: `hasMassInTons` is "mass in tons". */
export const wordsOf = (iri: Term): string =>
  iri
    .replace(/^.*[#/:]/, '')
    .replace(/^has(?=[A-Z])/, '')
    .replace(/([a-z])([A-Z])|_/g, '$1 $2')
    .replace(/\b[A-Z](?=[a-z])/g, (letter) => letter.toLowerCase());
