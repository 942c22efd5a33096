import { sentence } from '../../../../owl/english';
import type { Iri } from '../../../../rdf/term';
import type { Fact } from '../../../../reasoner/entailment';
import { useInferred } from '../../../checks/findings';
import { FactActions } from '../../../problems/fact-actions';
import { stating } from '../ask/state-fact';
import { useModule } from '../open-module';
import { goToTerm } from '../session';
import { useLook } from '../vocabulary';

/** What the reasoner adds about a term. */
export function InferredFacts({ iri }: { readonly iri: Iri }) {
  const look = useLook();
  const module = useModule();
  const inferred = useInferred();
  const follows: (readonly [string, Fact])[] = [
    ...(inferred?.superclasses[iri] ?? []).map((sup) => [sup, { kind: 'SubClassOf', sub: iri, sup }] as const),
    ...(inferred?.types[iri] ?? []).map(
      (type) => [type, { kind: 'ClassAssertion', class: type, individual: iri }] as const,
    ),
  ];
  if (follows.length === 0) return null;
  return (
    <ul className="plain-list sentences" aria-label="Inferred">
      {follows.map(([other, fact]) => (
        <li key={fact.kind + other} className="inferred-fact">
          <button type="button" className="list-item" onClick={() => goToTerm(other)}>
            {sentence(fact, look.nameOf)}. <span className="badge accent">inferred</span>
          </button>
          <FactActions
            fact={fact}
            grounds={{ module: module.id, withData: false }}
            name={sentence(fact, look.nameOf)}
            onState={stating(fact, module)}
          />
        </li>
      ))}
    </ul>
  );
}
