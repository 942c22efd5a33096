import type { NamedTerm } from '../../../../graphol/terms/usage';

export function CodeListSection(_: { readonly term: NamedTerm }) {
  return null;
}
