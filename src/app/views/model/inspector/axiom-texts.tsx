import type { NamedTerm } from '../../../../graphol/terms/usage';

export function AxiomTexts(_: { readonly term: NamedTerm }) {
  return null;
}
