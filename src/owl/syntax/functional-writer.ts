import { safeIri, writeIri } from '../../rdf/ntriples-writer';
import { compact, type Prefixes, standardPrefixes } from '../../rdf/prefixes';
import {
  compareText,
  datatypeOf,
  type Iri,
  isBlank,
  isLiteral,
  languageOf,
  lexicalOf,
  type Term,
} from '../../rdf/term';
import { xsd } from '../../rdf/vocabulary';
import { type Annotation, type Axiom, isLogical, type Ontology } from '../axiom';
import { type Construct, fieldsOf, type Part, partsOf } from '../structure';

interface Style {
  readonly name: (iri: Iri) => string;
  readonly annotations: boolean;
  /** A key says a repeated operand once; text must keep the two that the grammar asks for. */
  readonly distinct?: boolean;
}

function showTerm(term: Term, style: Style): string {
  if (!isLiteral(term)) return isBlank(term) ? term : style.name(term);
  const text = `"${lexicalOf(term).replace(/["\\]/g, '\\$&')}"`;
  if (languageOf(term)) return `${text}@${languageOf(term)}`;
  return datatypeOf(term) === xsd('string') ? text : `${text}^^${style.name(datatypeOf(term))}`;
}

function showAnnotations(annotations: readonly Annotation[] | undefined, style: Style): string[] {
  const one = (annotation: Annotation) => {
    const parts = [
      ...showAnnotations(annotation.annotations, style),
      style.name(annotation.property),
      showTerm(annotation.value, style),
    ];
    return `Annotation(${parts.join(' ')})`;
  };
  return style.annotations && annotations ? [...new Set(annotations.map(one))].sort() : [];
}

function show(part: Part, style: Style): string {
  if (typeof part !== 'object') return typeof part === 'number' ? String(part) : showTerm(part, style);
  if ('facet' in part) return `${style.name(part.facet)} ${showTerm(part.value, style)}`;
  const parts = fieldsOf(part).flatMap((field) => {
    const texts = partsOf(part, field).map((child) => show(child, style));
    if (part.kind === 'Declaration') return `${part.entity}(${texts.join('')})`;
    if (field[2] !== 'set' && field[2] !== 'group') return texts;
    const members = (style.distinct ? [...new Set(texts)] : texts).sort();
    return field[2] === 'group' ? `(${members.join(' ')})` : members;
  });
  return `${part.kind}(${[...showAnnotations('annotations' in part ? part.annotations : undefined, style), ...parts].join(' ')})`;
}

/** In functional syntax with full IRIs, without its annotations, and with unordered operands sorted. */
export const showAxiom = (axiom: Axiom): string => show(axiom, { name: writeIri, annotations: false });

/** The same for two axioms or expressions exactly when they differ only in operand order (and annotations, unless asked). */
export const axiomKey = (construct: Construct | Iri, options: { annotations?: boolean } = {}): string =>
  show(construct, { name: (iri) => `<${iri}>`, annotations: options.annotations ?? false, distinct: true });

/** A sorted functional-syntax document: declarations, then logical axioms, then annotations. */
export function writeFunctional(ontology: Ontology, given: Prefixes): string {
  const usable = Object.entries({ ...given, ...standardPrefixes }).filter(([name, base]) =>
    compact(base, { [name]: base }),
  );
  const prefixes = Object.fromEntries(usable);
  const name = (iri: Iri) => {
    const short = compact(iri, prefixes);
    return short && !short.endsWith(':') ? short : writeIri(iri);
  };
  const style = { name, annotations: true };
  const section = (belongs: (axiom: Axiom) => boolean) =>
    [...new Set(ontology.axioms.filter(belongs).map((axiom) => show(axiom, style)))].sort();
  const identity = ontology.iri ? [ontology.iri, ...(ontology.version ? [ontology.version] : [])] : [];
  const sections = [
    usable.sort(([a], [b]) => compareText(a, b)).map(([prefix, base]) => `Prefix(${prefix}:=<${safeIri(base)}>)`),
    [
      `Ontology(${identity.map(writeIri).join(' ')}`,
      ...ontology.imports.map((iri) => `Import(${writeIri(iri)})`).sort(),
      ...showAnnotations(ontology.annotations, style),
    ],
    section((axiom) => axiom.kind === 'Declaration'),
    section(isLogical),
    section((axiom) => !isLogical(axiom) && axiom.kind !== 'Declaration'),
  ];
  return `${sections
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join('\n'))
    .join('\n\n')}\n)\n`;
}
