import type { Axiom } from '../../owl/axiom';
import { isLiteral, type Triple } from '../../rdf/term';
import { owl, rdf } from '../../rdf/vocabulary';
import type { KnowledgeBase } from '../compile/knowledge-base';

/** What a triple asserts, if it uses a class or property that the axioms say something about. */
export function assertionOf([subject, predicate, value]: Triple, kb: KnowledgeBase): Axiom | undefined {
  if (predicate === rdf('type')) {
    return kb.classes.has(value) || value === owl('Nothing')
      ? { kind: 'ClassAssertion', class: value, individual: subject }
      : undefined;
  }
  if (kb.roles.find(predicate, isLiteral(value)) === undefined) return undefined;
  return {
    kind: isLiteral(value) ? 'DataPropertyAssertion' : 'ObjectPropertyAssertion',
    property: predicate,
    subject,
    value,
  };
}
