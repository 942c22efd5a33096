import { useState } from 'react';
import type { Term } from '../../../rdf/term';

/** A value, and the box that shows it. */
export interface Slot {
  readonly key: number;
  readonly term: Term;
}

export const nextKey = (slots: readonly { readonly key: number }[]): number =>
  Math.max(-1, ...slots.map(({ key }) => key)) + 1;

/** Values that stay keep their boxes, and a new one takes the box of one that went. */
function arranged(before: readonly Slot[], terms: readonly Term[]): Slot[] {
  const fresh = terms.filter((term) => !before.some((slot) => slot.term === term));
  const slots = before.flatMap((slot) => {
    const term = terms.includes(slot.term) ? slot.term : fresh.shift();
    return term === undefined ? [] : [{ key: slot.key, term }];
  });
  for (const term of fresh) slots.push({ key: nextKey(slots), term });
  return slots;
}

/** The graph sorts a field's values, which would move them from box to box under the cursor. */
export function useSlots(terms: readonly Term[]): readonly Slot[] {
  const [slots, setSlots] = useState(() => arranged([], terms));
  if (slots.length === terms.length && slots.every(({ term }) => terms.includes(term))) return slots;
  const next = arranged(slots, terms);
  setSlots(next);
  return next;
}
