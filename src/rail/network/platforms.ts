import { literal, type Term } from '../../rdf/term';
import { xsd } from '../../rdf/vocabulary';
import { amountOf, decimalLiteral } from '../fleet/characteristics';
import type { Draft } from '../graph/draft';
import { nameOf, type Reader, textOf, union } from '../graph/reader';
import { assetsAt } from '../places/company';
import { era, rg, t } from '../vocabulary';
import { partsOf } from './line';

export interface Platform {
  readonly id: Term;
  readonly name: string;
  /** In metres. */
  readonly length: number | undefined;
}

/** A place's own tracks, and the platform edges that ERA's data gives along its tracks. */
export function platformsAt(g: Reader, place: Term): Platform[] {
  const edges = partsOf(g, place)
    .flatMap((part) => [part, ...g.objects(part, era('platformEdge')), ...partsOf(g, part)])
    .filter((node) => g.outgoing(node).has(era('platformId')));
  return union(assetsAt(g, place, 'Track'), edges)
    .map((id) => ({
      id,
      name: textOf(g, id, t('hasDesignation')) ?? textOf(g, id, era('platformId')) ?? nameOf(g, id) ?? '',
      length: amountOf(g.objects(id, rg('platformLength'))) ?? amountOf(g.objects(id, era('lengthOfPlatform'))),
    }))
    .sort((a, b) => a.name.localeCompare(b.name, 'en', { numeric: true }));
}

/** `3a`, `3 A` and `03a` are one platform. */
export const platformKey = (name: string): string => name.toLowerCase().replace(/\s|^0+(?=\d)/g, '');

export function updatePlatform(draft: Draft, { id, name, length }: Platform): void {
  const isEdge = draft.outgoing(id).has(era('platformId'));
  draft.setText(id, isEdge ? era('platformId') : t('hasDesignation'), name);
  if (isEdge) draft.set(id, era('lengthOfPlatform'), length ? literal(String(length), xsd('double')) : undefined);
  else draft.set(id, rg('platformLength'), decimalLiteral(length));
}
