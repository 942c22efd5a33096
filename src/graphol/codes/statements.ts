import { addTo } from '../../base/memo';
import type { Axiom, ClassExpression } from '../../owl/axiom';
import { ENTITY_TYPES } from '../../owl/rdf/mapping';
import type { Iri, Term, Triple } from '../../rdf/term';
import { rdf, rdfs } from '../../rdf/vocabulary';
import { deriveAxioms } from '../axioms/derive';
import { byMeaning } from '../by-meaning';
import type { Model } from '../model';

/** What is said of a term, read as one triple whatever kind of axiom says it. */
export interface Statement {
  readonly subject: Term;
  readonly property: Iri;
  readonly value: Term;
  /** The axiom that says this and no more. There is none for a part of a larger axiom, or for a triple outside OWL. */
  readonly axiom?: Axiom;
}

/** Looks statements up from either end. */
export interface Statements {
  readonly about: (subject: Term, property?: Iri) => readonly Statement[];
  readonly using: (property: Iri) => readonly Statement[];
  readonly pointingAt: (property: Iri, value: Term) => readonly Statement[];
}

/** The triple of an axiom that is written as a single one between names or values. */
export function tripleOf(axiom: Axiom): Triple | undefined {
  switch (axiom.kind) {
    case 'Declaration':
      return [axiom.iri, rdf('type'), ENTITY_TYPES[axiom.entity]];
    case 'ClassAssertion':
      return typeof axiom.class === 'string' ? [axiom.individual, rdf('type'), axiom.class] : undefined;
    case 'AnnotationAssertion':
    case 'DataPropertyAssertion':
    case 'ObjectPropertyAssertion':
      return typeof axiom.property === 'string' ? [axiom.subject, axiom.property, axiom.value] : undefined;
    case 'SubClassOf':
    case 'SubObjectPropertyOf':
    case 'SubDataPropertyOf':
    case 'SubAnnotationPropertyOf': {
      const { sub, sup } = axiom;
      const property = rdfs(axiom.kind === 'SubClassOf' ? 'subClassOf' : 'subPropertyOf');
      return typeof sub === 'string' && typeof sup === 'string' ? [sub, property, sup] : undefined;
    }
    default:
      return undefined;
  }
}

/** The parents that a union or an intersection gives its named classes. */
function inclusionsWithin(axiom: Axiom): Triple[] {
  const between = (sub: ClassExpression, sup: ClassExpression): Triple[] => {
    if (typeof sub !== 'string')
      return sub.kind === 'ObjectUnionOf' ? sub.operands.flatMap((part) => between(part, sup)) : [];
    if (typeof sup === 'string') return [[sub, rdfs('subClassOf'), sup]];
    return sup.kind === 'ObjectIntersectionOf' ? sup.operands.flatMap((part) => between(sub, part)) : [];
  };
  if (axiom.kind === 'SubClassOf') return between(axiom.sub, axiom.sup);
  if (axiom.kind === 'DisjointUnion') return axiom.operands.flatMap((part) => between(part, axiom.class));
  if (axiom.kind !== 'EquivalentClasses') return [];
  const names = axiom.operands.filter((operand) => typeof operand === 'string');
  const definitions = axiom.operands.filter((operand) => typeof operand !== 'string');
  return names.flatMap((name) => definitions.flatMap((each) => [...between(name, each), ...between(each, name)]));
}

export function indexStatements(axioms: readonly Axiom[], rest: readonly Triple[] = []): Statements {
  const bySubject = new Map<Term, Statement[]>();
  const byProperty = new Map<Iri, Statement[]>();
  const add = (statement: Statement) => {
    addTo(bySubject, statement.subject, statement);
    addTo(byProperty, statement.property, statement);
  };
  const addPart = ([subject, property, value]: Triple) => add({ subject, property, value });
  for (const axiom of axioms) {
    const triple = tripleOf(axiom);
    if (triple) add({ subject: triple[0], property: triple[1], value: triple[2], axiom });
    else inclusionsWithin(axiom).forEach(addPart);
  }
  rest.forEach(addPart);

  const using = (property: Iri) => byProperty.get(property) ?? [];
  const byValue = new Map<Iri, Map<Term, Statement[]>>();
  function valuesOf(property: Iri): Map<Term, Statement[]> {
    const known = byValue.get(property);
    if (known) return known;
    const values = new Map<Term, Statement[]>();
    for (const statement of using(property)) addTo(values, statement.value, statement);
    byValue.set(property, values);
    return values;
  }
  return {
    about: (subject, property) =>
      (bySubject.get(subject) ?? []).filter((statement) => !property || statement.property === property),
    using,
    pointingAt: (property, value) => valuesOf(property).get(value) ?? [],
  };
}

export const axiomsIn = byMeaning((model: Model): Axiom[] => deriveAxioms(model).axioms.map(({ axiom }) => axiom));

export const statementsOf = byMeaning((model: Model) => indexStatements(axiomsIn(model), model.source?.rest));
