import type { Axiom } from '../../../../owl/axiom';
import { sentence } from '../../../../owl/english';
import type { Iri } from '../../../../rdf/term';
import { useInferred } from '../../../checks/findings';
import { goToTerm } from '../session';
import { useLook } from '../vocabulary';

/** What the reasoner adds about a term. */
export function InferredFacts({ iri }: { readonly iri: Iri }) {
  const look = useLook();
  const inferred = useInferred();
  const follows: (readonly [string, Axiom])[] = [
    ...(inferred?.superclasses[iri] ?? []).map((sup) => [sup, { kind: 'SubClassOf', sub: iri, sup }] as const),
    ...(inferred?.types[iri] ?? []).map(
      (type) => [type, { kind: 'ClassAssertion', class: type, individual: iri }] as const,
    ),
  ];
  if (follows.length === 0) return null;
  return (
    <ul className="plain-list sentences" aria-label="Inferred">
      {follows.map(([other, axiom]) => (
        <li key={axiom.kind + other}>
          <button type="button" className="list-item" onClick={() => goToTerm(other)}>
            {sentence(axiom, look.nameOf)}. <span className="badge accent">inferred</span>
          </button>
        </li>
      ))}
    </ul>
  );
}
