import type { Graph } from '../../rdf/graph';
import { listItems } from '../../rdf/lists';
import { compareText, datatypeOf, type Iri, isBlank, isIri, isLiteral, lexicalOf, type Term } from '../../rdf/term';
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
  /** What a link may point at. */
  readonly classes: readonly Term[];
  /** A code list, where there is one. */
  readonly choices: readonly Term[];
  readonly required: boolean;
  readonly single: boolean;
}

const DOMAINS = [rdfs('domain'), 'https://schema.org/domainIncludes', 'http://schema.org/domainIncludes'];
const RANGES = [rdfs('range'), 'https://schema.org/rangeIncludes', 'http://schema.org/rangeIncludes'];
const alphabet = new Intl.Collator('en', { numeric: true });
const isDatatype = (term: Term) =>
  term.startsWith(xsd()) || [rdfs('Literal'), rdf('langString'), rdf('PlainLiteral')].includes(term);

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
  const ofRules = (...parts: Iri[]) => rules.flatMap((rule) => parts.flatMap((part) => schema.objects(rule, part)));
  const numbers = (...parts: Iri[]) => ofRules(...parts).map((count) => Number(lexicalOf(count)));
  const isA = (type: Iri) => schema.has(predicate, rdf('type'), type);
  const inherited = [...closure([predicate], (property) => schema.objects(property, rdfs('subPropertyOf')))];
  const nearest = inherited
    .map((property) => RANGES.flatMap((range) => schema.objects(property, range)))
    .find((found) => found.length > 0);
  const narrowed = ofRules(sh('class'), sh('datatype'), owl('allValuesFrom'));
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
  const sample = [...values, ...(choices ?? [])].find(isLiteral);
  const isText =
    isA(owl('DatatypeProperty')) ||
    predicate.startsWith(rdfs()) ||
    (isA(owl('AnnotationProperty')) && ranges.length === 0);
  const datatype = ranges.find(isDatatype) ?? (sample ? datatypeOf(sample) : isText ? xsd('string') : undefined);
  const [name] = ofRules(sh('name'));
  const description = [
    ...ofRules(sh('description')),
    ...[skos('definition'), rdfs('comment')].flatMap((note) => schema.objects(predicate, note)),
  ][0];
  return {
    predicate,
    label: name ? lexicalOf(name) : (labelIn([schema], predicate) ?? nameIn([], predicate)),
    description: description && lexicalOf(description),
    datatype:
      datatype && [rdfs('Literal'), rdf('langString'), rdf('PlainLiteral')].includes(datatype)
        ? xsd('string')
        : datatype,
    classes: ranges.filter((range) => isIri(range) && !isDatatype(range)),
    choices: choices ?? (datatype === xsd('boolean') ? ['true', 'false'].map((text) => `"${text}"^^${datatype}`) : []),
    required: numbers(sh('minCount')).some((count) => count > 0),
    single:
      isA(owl('FunctionalProperty')) || numbers(sh('maxCount'), owl('maxCardinality'), owl('cardinality')).includes(1),
  };
}
