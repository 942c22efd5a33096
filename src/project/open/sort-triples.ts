import type { RdfDocument } from '../../rdf/collector';
import { isBlank, type Term, type Triple } from '../../rdf/term';
import { owl, rdf, rdfs, sh } from '../../rdf/vocabulary';
import { isUnder } from './attachments';
import type { Content, InputFile } from './content';
import { shapeTriples } from './shape-triples';

const DECLARED = new Set([
  ...['Class', 'ObjectProperty', 'DatatypeProperty', 'AnnotationProperty', 'Restriction'].map((name) => owl(name)),
  ...['AllDisjointClasses', 'AllDisjointProperties', 'FunctionalProperty', 'TransitiveProperty'].map((n) => owl(n)),
  ...[rdfs('Class'), rdfs('Datatype'), rdf('Property')],
]);
const OWL_TERMS = ['Class', 'ObjectProperty', 'DatatypeProperty'].map((name) => owl(name));
const SCHEMA = new Set([
  ...['subClassOf', 'subPropertyOf', 'domain', 'range'].map((name) => rdfs(name)),
  ...['equivalentClass', 'equivalentProperty', 'disjointWith', 'inverseOf', 'disjointUnionOf'].map((name) => owl(name)),
]);
const SHAPE_LINKS = new Set(
  ['targetClass', 'targetNode', 'targetSubjectsOf', 'targetObjectsOf', 'property'].map((name) => sh(name)),
);
const RAIL_VOCABULARY = /^(https:\/\/cdm\.ovh\/|https:\/\/w3id\.org\/railgraph\/|http:\/\/data\.europa\.eu\/949\/\w+$)/;
/** Classes whose members are an operator's data, where others have the code lists of an ontology. */
const OPERATIONAL =
  /[#/](Train(Run)?|Journey(Schedule|Section)|OperationalLocation|Wagon|Formation|\w+State|OperationalPoint|SectionOfLine|Vehicle(Type)?)$/;

const isType = ([, predicate]: Triple) => predicate === rdf('type');
const isHeader = (triple: Triple) => isType(triple) && triple[2] === owl('Ontology');
const isSchemaAxiom = ([, predicate]: Triple) => SCHEMA.has(predicate);
const isSchema = (triple: Triple) => isSchemaAxiom(triple) || (isType(triple) && DECLARED.has(triple[2]));
const isShape = (triple: Triple) =>
  SHAPE_LINKS.has(triple[1]) ||
  (isType(triple) && (triple[2] === sh('NodeShape') || triple[2] === sh('PropertyShape')));
const isRailData = (triple: Triple) =>
  isType(triple) && RAIL_VOCABULARY.test(triple[2]) && OPERATIONAL.test(triple[2]) && !RAIL_VOCABULARY.test(triple[0]);

/** Says whether an RDF file is an ontology, data or shapes. Every triple lands in at least one of the results. */
export function sortTriples({ triples, prefixes }: RdfDocument, role?: InputFile['role']): Content[] {
  const as = (kind: 'ontology' | 'data' | 'shapes', some = triples): Content => ({ kind, triples: some, prefixes });
  if (role) return [as(role)];
  const hasShapes = triples.some(isShape);
  const withShapes = (...parts: Content[]) => (hasShapes ? [...parts, as('shapes', shapeTriples(triples))] : parts);
  const hasHeader = triples.some(isHeader);
  if (triples.some(isRailData)) {
    if (!hasHeader || !triples.some(isSchemaAxiom)) return withShapes(as('data'));
    const { ontology, data } = split(triples);
    return withShapes(as('ontology', ontology), as('data', data));
  }
  if (!hasShapes) return [as(hasHeader || triples.some(isSchema) ? 'ontology' : 'data')];
  if (hasHeader && (triples.some(isSchemaAxiom) || declaresOwnTerms(triples))) return withShapes(as('ontology'));
  return hasTargets(triples) ? withShapes(as('data')) : [as('shapes')];
}

/** A file of shapes often declares the terms that it speaks of, but those are in another's namespace. */
function declaresOwnTerms(triples: readonly Triple[]): boolean {
  const headers = triples.filter(isHeader).map(([iri]) => iri);
  const declarations = triples.filter((triple) => isType(triple) && OWL_TERMS.includes(triple[2]));
  return declarations.some(([term]) => headers.some((iri) => isUnder(iri, term)));
}

/** Whether a file of shapes also holds something that they apply to. */
function hasTargets(triples: readonly Triple[]): boolean {
  const objectsOf = (...predicates: Term[]) =>
    new Set(triples.filter(([, p]) => predicates.includes(p)).map((t) => t[2]));
  const [nodes, links] = [objectsOf(sh('targetNode')), objectsOf(sh('targetSubjectsOf'), sh('targetObjectsOf'))];
  const classes = new Set([...objectsOf(sh('targetClass')), ...triples.filter(isShape).map(([subject]) => subject)]);
  const subclassing = triples.filter(([, predicate]) => predicate === rdfs('subClassOf'));
  for (const type of classes) for (const [sub, , sup] of subclassing) if (sup === type) classes.add(sub);
  return triples.some((t) => nodes.has(t[0]) || links.has(t[1]) || (isType(t) && classes.has(t[2])));
}

function split(triples: readonly Triple[]): { ontology: Triple[]; data: Triple[] } {
  const inSchema = (triple: Triple) => isSchema(triple) || isHeader(triple) || RAIL_VOCABULARY.test(triple[0]);
  const schema = new Set(triples.filter(inSchema).map(([subject]) => subject));
  const blanksOf = new Map<Term, Term[]>();
  for (const triple of triples) {
    const [subject, predicate, object] = triple;
    if (isBlank(object)) blanksOf.set(subject, [...(blanksOf.get(subject) ?? []), object]);
    if (predicate === owl('annotatedSource') || (isType(triple) && object === owl('AllDifferent'))) schema.add(subject);
  }
  for (const subject of schema) for (const blank of blanksOf.get(subject) ?? []) schema.add(blank);
  return {
    ontology: triples.filter(([subject]) => schema.has(subject)),
    data: triples.filter((triple) => !schema.has(triple[0])),
  };
}
