import { counted } from '../../../../base/wording';
import type { GapPart, TermPart } from '../../../../graphol/assertions/plan';
import { shorten } from '../../../../graphol/notation/text';
import type { DiagramPlan } from '../../../../project/forms/diagram-plan';
import { isLiteral, lexicalOf, type Term } from '../../../../rdf/term';

/** A part that can be pointed at. */
export type Stop = TermPart | GapPart;

const LONGEST_NAME = 120;

export const nameOn = (plan: DiagramPlan, term: Term): string =>
  shorten(isLiteral(term) ? lexicalOf(term) : (plan.names[term] ?? term), LONGEST_NAME);

function nameOfPart(plan: DiagramPlan, id: string | undefined): string {
  const part = plan.parts.find((each) => each.id === id);
  return part && 'term' in part ? nameOn(plan, part.term) : '';
}

/** What a screen reader says of it: what it is, and how it hangs on the individual that led to it. */
export function spokenName(stop: Stop, plan: DiagramPlan): string {
  const owner = nameOfPart(plan, stop.owner);
  if (stop.kind === 'gap') return `${stop.text}, at ${owner}`;
  const name = nameOn(plan, stop.term);
  if (stop.kind === 'class') return `${name}, class of ${owner}`;

  const link = plan.parts.find((part) => part.kind === 'link' && part.other === stop.id && part.owner === stop.owner);
  if (stop.kind === 'value' && link?.kind === 'link') return `“${name}”, ${nameOn(plan, link.property)} of ${owner}`;

  const hidden = plan.hidden.get(stop.term) ?? 0;
  const facts = [name];
  if (link?.kind === 'link') {
    const property = nameOn(plan, link.property);
    facts.push(link.isOutgoing ? `linked from ${owner} by ${property}` : `linked to ${owner} by ${property}`);
  }
  if (hidden > 0) facts.push(`${counted(hidden, 'link')} not drawn`);
  return facts.join(', ');
}
