import { lazy, Suspense } from 'react';
import type { NamedTerm } from '../../../../graphol/terms/usage';

const AxiomList = lazy(async () => ({ default: (await import('../text/axiom-list')).AxiomList }));

/** A term's axioms in Manchester syntax. The parser is fetched with the first term that is shown. */
export function AxiomTexts({ term }: { readonly term: NamedTerm }) {
  return (
    <Suspense>
      <AxiomList key={term.kind + term.iri} term={term} />
    </Suspense>
  );
}
