import type { Quantifier } from '../model';

/** As a restriction is labelled, on the canvas and in a file. */
export function showQuantifier(quantifier: Quantifier): string {
  if (quantifier.kind === 'exactly') return `(${quantifier.count},${quantifier.count})`;
  if (quantifier.kind === 'between') return `(${quantifier.min ?? '-'},${quantifier.max ?? '-'})`;
  return quantifier.kind;
}

export function parseQuantifier(label: string): Quantifier | undefined {
  const text = label.replace(/\s/g, '').toLowerCase();
  if (text === 'exists' || text === 'forall' || text === 'self') return { kind: text };
  const [, min, max] = /^\((\d{1,9}|-),(\d{1,9}|-)\)$/.exec(text) ?? [];
  if (min === undefined) return undefined;
  return { kind: 'between', ...(min !== '-' && { min: Number(min) }), ...(max !== '-' && { max: Number(max) }) };
}

/** What a modeller may type: a label, `some`, `only`, `2`, `1..3`, `1..*`, `min 1` or `max 3`. */
export function typedQuantifier(typed: string): Quantifier | undefined {
  const text = typed.trim().toLowerCase();
  const exact = /^(?:exactly\s*)?(\d{1,9})$/.exec(text);
  if (exact) return { kind: 'exactly', count: Number(exact[1]) };
  return parseQuantifier(
    text
      .replace(/^some$/, 'exists')
      .replace(/^(only|all)$/, 'forall')
      .replace(/^(?:min|at least)\s*(\d+)$/, '($1,-)')
      .replace(/^(?:max|at most)\s*(\d+)$/, '(-,$1)')
      .replace(/^(\d+)\s*\.\.\s*[*n]?$/, '($1,-)')
      .replace(/^(\d+)\s*\.\.\s*(\d+)$/, '($1,$2)'),
  );
}
