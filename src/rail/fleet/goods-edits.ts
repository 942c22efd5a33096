import { type Draft, Refusal } from '../graph/draft';
import { decimal, refuseIfSent } from '../states/edits';
import { rg } from '../vocabulary';
import { DANGER_CODES, DANGER_TERMS, type Danger, isDangerous } from './goods';
import type { Load } from './loads';

/** Changes some codes of one load. Those that it had from its unit or wagon become its own, and stay there for other trips. */
export function setDanger(draft: Draft, { id, goods, units, wagon }: Load, changed: Danger): void {
  refuseIfSent(draft, id);
  const danger: Danger = Object.fromEntries(DANGER_CODES.map((code) => [code, (changed[code] ?? goods[code])?.trim()]));
  for (const code of DANGER_CODES) draft.setText(id, DANGER_TERMS[code], danger[code]);
  const hasMarkedStock = [...units, wagon].some((stock) => stock && isDangerous(stock));
  draft.setFlag(id, rg('notDangerous'), (hasMarkedStock && !isDangerous(danger)) || undefined);
}

/** Takes tonnes as they are typed. Empty text removes the mass. */
export function setLoadMass(draft: Draft, { id }: Load, text: string): void {
  refuseIfSent(draft, id);
  const tonnes = text.trim().replace(/\s*t$/, '');
  if (!/^(\d+([.,]\d+)?)?$/.test(tonnes) || /^\d+,\d{3}$/.test(tonnes))
    throw new Refusal('Type the mass in tonnes as a plain number, like 24 or 26.5.');
  draft.set(id, rg('loadMass'), tonnes ? decimal(Number(tonnes.replace(',', '.'))) : undefined);
}
