import { capital, counted } from '../../base/wording';
import { lexicalOf, type Term } from '../../rdf/term';
import { codesOf } from '../extension/code-lists';
import { ownFactTexts } from '../extension/values';
import { readSlots } from '../fleet/composition';
import { goodsText } from '../fleet/goods';
import { asLoad } from '../fleet/loads';
import { isA, type Reader, wordsOf } from '../graph/reader';
import { serviceLabel } from '../journey/services';
import { parsePoint, placeName } from '../places/place';
import { t } from '../vocabulary';
import { type Choice, STATE_KINDS, type StateField } from './kinds';
import type { State } from './state';

export const choicesOf = (g: Reader, field: Extract<StateField, { type: 'choice' }>): readonly Choice[] =>
  field.list ? codesOf(g, field.list) : field.choices;

export function fieldText(g: Reader, field: StateField, value: Term): string {
  const text = lexicalOf(value);
  switch (field.type) {
    case 'place':
      return placeName(g, value);
    case 'choice':
      return choicesOf(g, field).find((choice) => choice.value === value)?.label ?? capital(wordsOf(value));
    case 'number':
      return `${text} ${field.unit}`;
    case 'flag':
      return /^(true|1)$/.test(text) ? field.yes : field.no;
    case 'position': {
      const point = parsePoint(text);
      return point ? `${point.latitude}, ${point.longitude}` : text;
    }
    case 'journey':
      return isA(g, value, t('ExecutedJourney')) ? 'Executed journey' : 'Planned journey';
    case 'formation':
      return counted(readSlots(g, value).length, 'vehicle');
    case 'service':
      return serviceLabel(g, value);
  }
}

/** What a state says, in a few words. */
export function stateText(g: Reader, state: State): string {
  const own = ownFactTexts(g, state.id);
  if (state.kind === 'load') {
    const { units, wagon, goods } = asLoad(g, state);
    const load = `${units.map((unit) => unit.label).join(', ') || 'Goods'} on ${wagon?.label ?? 'no wagon'}`;
    return [load, goodsText(goods), ...own].filter(Boolean).join(' · ');
  }
  const parts = STATE_KINDS[state.kind].fields.flatMap((field) => {
    const value = state.values[field.predicate];
    return value === undefined ? [] : fieldText(g, field, value);
  });
  return [...parts, ...own].join(' · ') || 'No value';
}
