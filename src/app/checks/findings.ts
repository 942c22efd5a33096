import { create } from 'zustand';
import type { Finding } from '../../base/finding';
import type { Graph } from '../../rdf/graph';
import type { Inferred } from '../../reasoner/hierarchy';

export type { Inferred };

interface Checks {
  /** Errors first. */
  readonly findings: readonly Finding[];
  readonly inferred?: Inferred | undefined;
  /** The project has changed since some of the findings were made. */
  readonly busy: boolean;
  /** The fixes of the railway rules, and those of the slower check against the modules, were made for other data. */
  readonly fixesAreStale?: boolean;
  readonly dataFixesAreStale?: boolean;
  /** There are shapes, and too much data to run them unasked. */
  readonly shapesWait?: boolean;
  readonly shapesAskedFor?: Graph;
  /** Why a check could not run. */
  readonly failure?: string | undefined;
}

export const useChecks = create<Checks>(() => ({ findings: [], busy: false }));

export const useFindings = (): readonly Finding[] => useChecks(({ findings }) => findings);
export const useInferred = (): Inferred | undefined => useChecks(({ inferred }) => inferred);
