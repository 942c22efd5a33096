import type { Axiom, ClassExpression } from '../../owl/axiom';
import { type Iri, isIri, type Term } from '../../rdf/term';
import { owl, rdf, skos } from '../../rdf/vocabulary';
import { byMeaning } from '../by-meaning';
import type { Model } from '../model';
import { differingIn } from './differences';
import { axiomsIn, type Statement, type Statements, statementsOf, tripleOf } from './statements';

interface ListOf<K extends string> {
  readonly kind: K;
  readonly iri: Iri;
  /** Individuals, or for a datatype its literals. */
  readonly codes: readonly Term[];
}

/** A SKOS concept scheme, or a class or a datatype that an `owl:oneOf` defines. */
export type CodeList = ListOf<'scheme'> | (ListOf<'class' | 'datatype'> & { readonly definition: Axiom });

/** The statements that put concepts in this scheme, each with its concept. */
export const membershipsOf = (statements: Pick<Statements, 'about' | 'pointingAt'>, scheme: Iri) =>
  [
    ...statements.pointingAt(skos('inScheme'), scheme),
    ...statements.pointingAt(skos('topConceptOf'), scheme),
    ...statements.about(scheme, skos('hasTopConcept')),
  ].map((statement): { code: Term; statement: Statement } => ({
    code: statement.property === skos('hasTopConcept') ? statement.value : statement.subject,
    statement,
  }));

export function schemesIn(statements: Statements): CodeList[] {
  const iris = [
    ...statements.pointingAt(rdf('type'), skos('ConceptScheme')).map(({ subject }) => subject),
    ...[skos('inScheme'), skos('topConceptOf')].flatMap(statements.using).map(({ value }) => value),
    ...statements.using(skos('hasTopConcept')).map(({ subject }) => subject),
  ];
  return [...new Set(iris)].filter(isIri).map((iri) => {
    const codes = membershipsOf(statements, iri).map(({ code }) => code);
    return { kind: 'scheme', iri, codes: [...new Set(codes)].filter(isIri) };
  });
}

function membersIn(expression: ClassExpression): readonly Term[] | undefined {
  if (typeof expression === 'string') return undefined;
  if (expression.kind === 'ObjectOneOf') return expression.operands;
  return expression.kind === 'ObjectIntersectionOf' ? expression.operands.map(membersIn).find(Boolean) : undefined;
}

function enumerationIn(definition: Axiom): CodeList | undefined {
  if (definition.kind === 'DatatypeDefinition') {
    const { datatype, range } = definition;
    if (typeof range === 'string' || range.kind !== 'DataOneOf') return undefined;
    return { kind: 'datatype', iri: datatype, codes: [...new Set(range.operands)], definition };
  }
  if (definition.kind !== 'EquivalentClasses') return undefined;
  const iri = definition.operands.find((operand) => typeof operand === 'string');
  const members = definition.operands.map(membersIn).find(Boolean);
  return iri && members?.every(isIri) ? { kind: 'class', iri, codes: [...new Set(members)], definition } : undefined;
}

/** One list an IRI. */
export function codeListsIn(axioms: readonly Axiom[], statements: Statements): CodeList[] {
  const lists = [...axioms.flatMap((axiom) => enumerationIn(axiom) ?? []), ...schemesIn(statements)];
  return lists.filter(({ iri }, at) => lists.findIndex((other) => other.iri === iri) === at);
}

export const codeListsOf = byMeaning((model: Model) => codeListsIn(axiomsIn(model), statementsOf(model)));

/** The definition of an enumerated class or datatype, with other codes and all else as it was. */
export function definitionWith(definition: Axiom, codes: readonly Term[]): Axiom {
  if (definition.kind === 'DatatypeDefinition') return { ...definition, range: { kind: 'DataOneOf', operands: codes } };
  if (definition.kind !== 'EquivalentClasses') return definition;
  const inFirst = (operands: readonly ClassExpression[]): ClassExpression[] => {
    const first = operands.find(membersIn);
    return operands.map((operand) => {
      if (operand !== first || typeof operand === 'string') return operand;
      if (operand.kind === 'ObjectIntersectionOf') return { ...operand, operands: inFirst(operand.operands) };
      return { kind: 'ObjectOneOf', operands: codes };
    });
  };
  return { ...definition, operands: inFirst(definition.operands) };
}

/** Whether its definition is the `owl:oneOf` and no more. One that says more needs its figure. */
export const isPlainList = (list: CodeList): boolean =>
  list.kind !== 'class' ||
  (list.definition.kind === 'EquivalentClasses' &&
    list.definition.operands.length === 2 &&
    list.definition.operands.every((operand) => typeof operand === 'string' || operand.kind === 'ObjectOneOf'));

/** Tells the logical axioms that make up the list: those that its one node and its table stand for. */
export function listAxiomTest(list: CodeList): (axiom: Axiom) => boolean {
  const codes = new Set(list.codes);
  const types = new Set([list.iri, skos('Concept'), skos('ConceptScheme'), owl('Thing')]);
  return (axiom) => {
    if (list.kind !== 'scheme' && axiom === list.definition) return true;
    const differing = differingIn(axiom);
    if (differing) return differing.every((individual) => codes.has(individual));
    if (axiom.kind === 'AnnotationAssertion') return false;
    const triple = tripleOf(axiom);
    if (!triple) return false;
    const [subject, property, value] = triple;
    if (!codes.has(subject) && !(list.kind === 'scheme' && subject === list.iri)) return false;
    return axiom.kind === 'ClassAssertion' ? types.has(value) : property.startsWith(skos());
  };
}
