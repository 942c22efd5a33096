import { alphabet } from '../../base/alphabet';
import type { Graph } from '../../rdf/graph';
import { listItems } from '../../rdf/lists';
import {
  compareText,
  datatypeOf,
  type Iri,
  isBlank,
  isIri,
  isLiteral,
  languageOf,
  lexicalOf,
  type Term,
} from '../../rdf/term';
import { owl, rdf, rdfs, sh, skos, xsd } from '../../rdf/vocabulary';
import { labelIn, nameIn } from '../names';
import { closure } from './schema';
import { directSuperclasses } from './subclasses';

/** One property on an individual's form. */
export interface Field {
  readonly predicate: Iri;
  readonly label: string;
  readonly description: string | undefined;
  /** For a field of data values; a field without one holds links. */
  readonly datatype: Iri | undefined;
  /** Whether its text has a language. Undefined where it cannot. */
  readonly tagging: 'required' | 'optional' | undefined;
  /** The language ranges that a shape allows; empty for any. */
  readonly languages: readonly string[];
  /** Nothing says whether it holds links or text, so it takes either. */
  readonly takesEither: boolean;
  /** What a link may point at. */
  readonly classes: readonly Term[];
  /** A code list, where there is one. */
  readonly choices: readonly Term[];
  readonly required: boolean;
  readonly single: boolean;
}

const DOMAINS = [rdfs('domain'), 'https://schema.org/domainIncludes', 'http://schema.org/domainIncludes'];
const RANGES = [rdfs('range'), 'https://schema.org/rangeIncludes', 'http://schema.org/rangeIncludes'];
const ANY_TEXT = [rdfs('Literal'), rdf('langString'), rdf('PlainLiteral')];
const LINKING = [rdfs('seeAlso'), rdfs('isDefinedBy')];
const ON_TEXT = ['pattern', 'minLength', 'maxLength', 'languageIn', 'uniqueLang'].map((name) => sh(name));
const BOUNDS = ['minInclusive', 'minExclusive', 'maxInclusive', 'maxExclusive'].map((name) => sh(name));
const LINK_KINDS = ['IRI', 'BlankNode', 'BlankNodeOrIRI'].map((name) => sh(name));
const isDatatype = (term: Term) => term.startsWith(xsd()) || ANY_TEXT.includes(term);

/** A bound of 2 allows 2.5. */
const datatypeWithin = (bound: Term) => (datatypeOf(bound) === xsd('integer') ? xsd('decimal') : datatypeOf(bound));

/** The fields that an individual's classes, their restrictions and the shapes on them call for, and those it has values in. */
export function fieldsOf(individual: Term, data: Graph, schema: Graph, more: readonly Iri[] = []): Field[] {
  const both = (subject: Term, predicate: Iri) => [
    ...data.objects(subject, predicate),
    ...schema.objects(subject, predicate),
  ];
  const classes = closure(both(individual, rdf('type')), (type) => directSuperclasses([data, schema], type));
  const shapes = closure(
    [
      ...schema.subjects(sh('targetNode'), individual),
      ...[...classes].flatMap((type) => [type, ...schema.subjects(sh('targetClass'), type)]),
    ],
    (shape) => schema.objects(shape, sh('node')),
  );
  const rules = [...classes, ...[...shapes].flatMap((shape) => schema.objects(shape, sh('property')))];
  const subjectOf = (rule: Term) => schema.object(rule, owl('onProperty')) ?? schema.object(rule, sh('path'));
  const covers = (domain: Term) => classes.has(domain);
  const byDomain = [...schema.nodes()]
    .filter(([, links]) => DOMAINS.some((domain) => links.get(domain)?.some(covers)))
    .map(([property]) => property);
  const used = [...data.outgoing(individual).keys(), ...schema.outgoing(individual).keys()];
  const predicates = new Set([
    rdfs('label'),
    ...used,
    ...more,
    ...rules.flatMap((rule) => subjectOf(rule) ?? []).filter(isIri),
    ...byDomain,
  ]);
  predicates.delete(rdf('type'));
  const isRetired = (predicate: Iri) =>
    schema
      .objects(predicate, owl('deprecated'))
      .some((value) => isLiteral(value) && /^(true|1)$/i.test(lexicalOf(value)));
  const rank = ({ predicate, required }: Field) =>
    predicate === rdfs('label') ? 0 : required || used.includes(predicate) ? 1 : isRetired(predicate) ? 3 : 2;
  return [...predicates]
    .map((predicate) =>
      fieldOf(
        predicate,
        rules.filter((rule) => subjectOf(rule) === predicate),
        both(individual, predicate),
        data,
        schema,
      ),
    )
    .sort((a, b) => rank(a) - rank(b) || compareText(a.label.toLowerCase(), b.label.toLowerCase()));
}

/** `rules` are the restrictions and property shapes that bear on it. */
function fieldOf(predicate: Iri, rules: readonly Term[], values: readonly Term[], data: Graph, schema: Graph): Field {
  const partsOf = (among: readonly Term[], parts: readonly Iri[]) =>
    among.flatMap((rule) => parts.flatMap((part) => schema.objects(rule, part)));
  const ofRules = (...parts: Iri[]) => partsOf(rules, parts);
  const alternatives = ofRules(sh('or'), sh('xone')).flatMap((list) => listItems(schema, list));
  const numbers = (...parts: Iri[]) => ofRules(...parts).map((count) => Number(lexicalOf(count)));
  const isA = (type: Iri) => schema.has(predicate, rdf('type'), type);
  const inherited = [...closure([predicate], (property) => schema.objects(property, rdfs('subPropertyOf')))];
  const nearest = inherited
    .map((property) => RANGES.flatMap((range) => schema.objects(property, range)))
    .find((found) => found.length > 0);
  const narrowed = partsOf([...rules, ...alternatives], [sh('class'), sh('datatype'), owl('allValuesFrom')]);
  const ranges = [
    ...closure(narrowed.length > 0 ? narrowed : (nearest ?? ofRules(owl('someValuesFrom'))), (range) => [
      ...listItems(schema, schema.object(range, owl('unionOf'))),
      ...schema.objects(range, owl('onDatatype')),
      ...schema.objects(range, owl('equivalentClass')).filter(isBlank),
    ]),
  ];
  const schemes = [...schema.outgoing(predicate).values()].flat().filter(isIri);
  const choices = [
    ofRules(sh('in')).flatMap((list) => listItems(schema, list)),
    ranges.flatMap((range) => listItems(schema, schema.object(range, owl('oneOf')))),
    // A code list in a file of its own is opened as data.
    [
      ...new Set(
        schemes.flatMap((scheme) => [schema, data].flatMap((graph) => graph.subjects(skos('inScheme'), scheme))),
      ),
    ].sort((a, b) => alphabet.compare(nameIn([schema, data], a), nameIn([schema, data], b))),
  ].find((listed) => listed.length > 0);
  const sample = [...values, ...(choices ?? []), ...ofRules(sh('hasValue'))].find(isLiteral);
  const nodeKinds = ofRules(sh('nodeKind'));
  const classes = ranges.filter((range) => isIri(range) && !isDatatype(range));
  const isLink =
    isA(owl('ObjectProperty')) ||
    nodeKinds.some((kind) => LINK_KINDS.includes(kind)) ||
    ofRules(sh('class')).length > 0;
  const isText =
    isA(owl('DatatypeProperty')) ||
    nodeKinds.includes(sh('Literal')) ||
    (!isLink && ofRules(...ON_TEXT).length > 0) ||
    (!isLink && !LINKING.includes(predicate) && predicate.startsWith(rdfs())) ||
    (!isLink && !LINKING.includes(predicate) && isA(owl('AnnotationProperty')) && ranges.length === 0);
  const stated = ranges.filter(isDatatype);
  const bound = ofRules(...BOUNDS).find(isLiteral);
  const guessed = sample ? datatypeOf(sample) : bound ? datatypeWithin(bound) : isText ? xsd('string') : undefined;
  const found = stated[0] ?? guessed;
  const datatype = found && ANY_TEXT.includes(found) ? xsd('string') : found;
  const languages = ofRules(sh('languageIn')).flatMap((list) => listItems(schema, list).map(lexicalOf));
  const needsTag = languages.length > 0 || (stated.length > 0 && stated.every((each) => each === rdf('langString')));
  const allowsTag = stated.length === 0 || stated.some((each) => ANY_TEXT.includes(each));
  const [name] = ofRules(sh('name'));
  const description = [
    ...ofRules(sh('description')),
    ...[skos('definition'), rdfs('comment')].flatMap((note) => schema.objects(predicate, note)),
  ][0];
  return {
    predicate,
    label: name ? lexicalOf(name) : (labelIn([schema], predicate) ?? nameIn([], predicate)),
    description: description && lexicalOf(description),
    datatype,
    tagging: datatype !== xsd('string') ? undefined : needsTag ? 'required' : allowsTag ? 'optional' : undefined,
    languages,
    takesEither: !datatype && !isLink && !choices && ranges.length === 0,
    classes,
    choices: choices ?? (datatype === xsd('boolean') ? ['true', 'false'].map((text) => `"${text}"^^${datatype}`) : []),
    required: numbers(sh('minCount')).some((count) => count > 0),
    single:
      isA(owl('FunctionalProperty')) || numbers(sh('maxCount'), owl('maxCardinality'), owl('cardinality')).includes(1),
  };
}

/** Why the field's text cannot have this language, or none if the tag is empty. */
export function languageFault({ tagging, languages }: Field, tag: string): string | undefined {
  const fits = (range: string) =>
    range === '*' ? tag !== '' : `${tag}-`.toLowerCase().startsWith(`${range}-`.toLowerCase());
  if (languages.length > 0 && !languages.some(fits)) return `A shape allows only these: ${languages.join(', ')}.`;
  return tag === '' && tagging === 'required' ? 'This text needs a language, such as en.' : undefined;
}

/** The language that a new text starts with: none unless it needs one, and if possible one that no value has yet. */
export function startingLanguage(field: Field, values: readonly Term[], usual: string): string {
  if (field.tagging !== 'required') return '';
  const allowed = [usual, ...field.languages].filter((tag) => tag !== '*' && !languageFault(field, tag));
  return allowed.find((tag) => !values.some((value) => languageOf(value) === tag)) ?? allowed[0] ?? usual;
}
