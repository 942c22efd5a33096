import type { Axiom } from '../owl/axiom';
import { isBuiltIn, walk } from '../owl/signature';
import { isLiteral, type Term } from '../rdf/term';

/** The terms that it names, in reading order: the first is what the axiom is about. */
export function termsOf(axiom: Axiom): Term[] {
  const terms: Term[] = 'individual' in axiom ? [axiom.individual] : 'subject' in axiom ? [axiom.subject] : [];
  walk(axiom, (part) => typeof part === 'string' && !isLiteral(part) && !isBuiltIn(part) && terms.push(part));
  return [...new Set(terms)];
}

/** An axiom that only denies: it closes a line of reasoning, and so comes after what it denies. */
const denies = (axiom: Axiom): boolean =>
  /^(Disjoint(?!Union)|Different|Negative|Irreflexive|Asymmetric)/.test(axiom.kind) ||
  (axiom.kind === 'SubClassOf' && typeof axiom.sup === 'object' && axiom.sup.kind === 'ObjectComplementOf');

/** Orders axioms as an argument from `start`: each goes on from the term that was brought in last, and denials close. */
export function asArgument(axioms: readonly Axiom[], start: Term | undefined): Axiom[] {
  const reached = start === undefined ? [] : [start];
  const left = new Map(axioms.map((axiom) => [axiom, termsOf(axiom)]));
  const ordered: Axiom[] = [];
  const aptness = ([axiom, terms]: [Axiom, Term[]]): number => {
    const latest = Math.max(-1, ...terms.map((term) => reached.indexOf(term)));
    const subject = reached.indexOf(terms[0] ?? '');
    if (denies(axiom)) return terms.every((term) => reached.includes(term)) ? 0.5 : -2;
    if (axiom.kind.endsWith('Assertion') && latest >= 0) return 3;
    return subject >= 0 ? 2 + subject / reached.length : latest >= 0 ? 1 + latest / reached.length : -1;
  };
  while (left.size > 0) {
    const [axiom, terms] = [...left].reduce((best, other) => (aptness(other) > aptness(best) ? other : best));
    left.delete(axiom);
    ordered.push(axiom);
    reached.push(...terms.filter((term) => !reached.includes(term)));
  }
  return ordered;
}

/** The individual that these axioms say most about. */
export function mainIndividual(axioms: readonly Axiom[]): Term | undefined {
  const mentions = new Map<Term, number>();
  for (const axiom of axioms) {
    walk(axiom, (part, sort) => {
      if (typeof part === 'string' && sort === 'NamedIndividual')
        mentions.set(part, (mentions.get(part) ?? 0) + (termsOf(axiom)[0] === part ? 1.1 : 1));
    });
  }
  return [...mentions].sort((a, b) => b[1] - a[1])[0]?.[0];
}
