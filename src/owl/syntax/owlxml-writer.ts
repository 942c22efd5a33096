import { type Prefixes, standardPrefixes } from '../../rdf/prefixes';
import { compareText, datatypeOf, isBlank, isLiteral, languageOf, lexicalOf, type Term } from '../../rdf/term';
import { owl, xsd } from '../../rdf/vocabulary';
import { escapeXml, escapeXmlAttribute } from '../../rdf/xml';
import { type Annotation, type Axiom, isLogical, type Ontology } from '../axiom';
import { type Construct, fieldsOf, type Part, partsOf, type Sort } from '../structure';

type Attributes = Readonly<Record<string, string | undefined>>;

function element(name: string, attributes: Attributes, content = ''): string {
  const written = Object.entries(attributes).map(([key, value]) =>
    value === undefined ? '' : ` ${key}="${escapeXmlAttribute(value)}"`,
  );
  return `<${name}${written.join('')}${content ? `>${content}</${name}>` : '/>'}`;
}

function termElement(term: Term, sort: Sort): string {
  if (isBlank(term)) return element('AnonymousIndividual', { nodeID: term.slice(2) });
  if (!isLiteral(term)) return sort === 'term' ? element('IRI', {}, escapeXml(term)) : element(sort, { IRI: term });
  const isPlain = languageOf(term) !== undefined || datatypeOf(term) === xsd('string');
  const attributes = { 'xml:lang': languageOf(term), datatypeIRI: isPlain ? undefined : datatypeOf(term) };
  return element('Literal', attributes, escapeXml(lexicalOf(term)));
}

const annotationElements = (annotations: readonly Annotation[] = []): string[] =>
  annotations
    .map(({ property, value, annotations: nested }) => {
      const parts = [
        ...annotationElements(nested),
        termElement(property, 'AnnotationProperty'),
        termElement(value, 'term'),
      ];
      return element('Annotation', {}, parts.join(''));
    })
    .sort();

/** A cardinality is an attribute of its parent, and gives no element. */
function partElement(part: Part, sort: Sort): string {
  if (typeof part === 'number') return '';
  if (typeof part === 'string') return termElement(part, sort);
  if ('facet' in part) return element('FacetRestriction', { facet: part.facet }, termElement(part.value, 'literal'));
  return constructElement(part);
}

function constructElement(construct: Construct): string {
  const annotations = annotationElements('annotations' in construct ? construct.annotations : undefined);
  const parts = fieldsOf(construct).flatMap((field) => {
    const [, sort, arity] = field;
    const elements = partsOf(construct, field).map((part) => partElement(part, sort));
    return arity === 'set' || arity === 'group' ? elements.sort() : elements;
  });
  const cardinality = 'cardinality' in construct ? String(construct.cardinality) : undefined;
  return element(construct.kind, { cardinality }, [...annotations, ...parts].join(''));
}

/** A sorted OWL/XML document with one axiom a line: declarations, then logical axioms, then annotations. */
export function writeOwlXml(ontology: Ontology, prefixes: Prefixes): string {
  const section = (belongs: (axiom: Axiom) => boolean) =>
    [...new Set(ontology.axioms.filter(belongs).map(constructElement))].sort();
  const lines = [
    ...Object.entries({ ...prefixes, ...standardPrefixes })
      .sort(([a], [b]) => compareText(a, b))
      .map(([name, IRI]) => element('Prefix', { name, IRI })),
    ...ontology.imports.map((iri) => element('Import', {}, escapeXml(iri))).sort(),
    ...annotationElements(ontology.annotations),
    ...section((axiom) => axiom.kind === 'Declaration'),
    ...section(isLogical),
    ...section((axiom) => !isLogical(axiom) && axiom.kind !== 'Declaration'),
  ];
  const header = { xmlns: owl(), ontologyIRI: ontology.iri, versionIRI: ontology.iri && ontology.version };
  const body = `\n${lines.map((line) => `  ${line}\n`).join('')}`;
  return `<?xml version="1.0" encoding="UTF-8"?>\n${element('Ontology', header, body)}\n`;
}
