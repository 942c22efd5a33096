import { isBlank, isLiteral, type Term } from '../../rdf/term';
import type { Axiom, EntityKind } from '../axiom';
import { walk } from '../signature';
import type { Construct } from '../structure';
import { hasSpelling } from './expression-writer';

type KindsOf = (term: Term) => readonly EntityKind[];

/** Whether the grammar has a form for each part of it, which reads back as the same. */
export function isWritable(axiom: Axiom, kindsOf: KindsOf): boolean {
  let fits = isWhole(axiom) && !isAmbiguous(axiom, kindsOf);
  walk(axiom, (part, sort) => {
    if (typeof part === 'object') fits &&= isWhole(part) && !isAmbiguous(part, kindsOf);
    else if (isLiteral(part)) fits &&= sort === 'literal' || axiom.kind === 'AnnotationAssertion';
    else if (isBlank(part)) fits &&= sort === 'NamedIndividual' || axiom.kind === 'AnnotationAssertion';
  });
  return fits;
}

function isWhole(construct: Construct): boolean {
  if (construct.kind === 'DatatypeRestriction')
    return construct.facets.length > 0 && construct.facets.every(hasSpelling);
  if (construct.kind === 'HasKey') return construct.objectProperties.length + construct.dataProperties.length > 0;
  if (construct.kind === 'ObjectPropertyChain') return construct.operands.length > 1;
  return !('operands' in construct) || construct.operands.length > 0;
}

/** An IRI can be both an object and a data property. Then only what follows it tells a reader which is meant. */
function isAmbiguous(construct: Construct, kindsOf: KindsOf): boolean {
  const isBoth = (part: unknown, one: EntityKind, other: EntityKind) =>
    typeof part === 'string' && kindsOf(part).includes(one) && kindsOf(part).includes(other);
  const isPunned = (part: unknown) => isBoth(part, 'ObjectProperty', 'DataProperty');

  if (construct.kind === 'HasKey') return [...construct.objectProperties, ...construct.dataProperties].some(isPunned);
  if (/^(Equivalent|Disjoint)\w+Properties$/.test(construct.kind) && 'operands' in construct) {
    return construct.operands.length > 2 && construct.operands.every(isPunned);
  }
  if ('cardinality' in construct && !construct.filler) return isPunned(construct.property);
  return 'filler' in construct && isPunned(construct.property) && isBoth(construct.filler, 'Class', 'Datatype');
}
