import type { Axiom } from '../../owl/axiom';
import { signature } from '../../owl/signature';
import type { Iri } from '../../rdf/term';
import type { TermKind } from '../model';
import { termKindOf } from './figures';

export interface Subject {
  readonly kind: TermKind;
  readonly iri: Iri;
}

/** The term that an axiom is about, and that its figure grows from. */
export function subjectOf(axiom: Axiom): Subject | undefined {
  if (axiom.kind === 'ClassAssertion') return { kind: 'individual', iri: axiom.individual };
  if ('subject' in axiom) return { kind: 'individual', iri: axiom.subject };
  const ends =
    'sub' in axiom ? [axiom.sub, axiom.sup] : 'operands' in axiom && !('class' in axiom) ? axiom.operands : [];
  const named = ends.find((end) => typeof end === 'string');
  const entities = signature(axiom);
  const first = entities.find(({ iri }) => iri === named) ?? entities[0];
  const kind = first && termKindOf(first.entity);
  return kind && { kind, iri: first.iri };
}
