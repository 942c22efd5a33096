import { create } from 'zustand';
import type { Finding } from '../../rdf/finding';
import type { Iri } from '../../rdf/term';

/** Direct superclasses and types that follow from the axioms, but that none of them states. */
export interface Inferred {
  readonly superclasses: Readonly<Record<Iri, readonly Iri[]>>;
  readonly types: Readonly<Record<Iri, readonly Iri[]>>;
}

interface Checks {
  /** Errors first. */
  readonly findings: readonly Finding[];
  readonly inferred?: Inferred | undefined;
  /** The project has changed since some of the findings were made. */
  readonly busy: boolean;
  /** Why a check could not run. */
  readonly failure?: string | undefined;
}

export const useChecks = create<Checks>(() => ({ findings: [], busy: false }));

export const useFindings = (): readonly Finding[] => useChecks(({ findings }) => findings);
export const useInferred = (): Inferred | undefined => useChecks(({ inferred }) => inferred);
