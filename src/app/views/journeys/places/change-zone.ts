import { setZone, type ZoneKeep, zoneEffectTexts } from '../../../../rail/journey/zones';
import type { Term } from '../../../../rdf/term';
import { editSeries } from '../../../railway/editing';
import { notify } from '../../../store/notices';
import { undo, useHistory } from '../../../store/project';

const OTHER_CHOICES = [
  { kept: 'clock times', label: 'Keep the moments instead', other: 'moments' },
  { kept: 'moments', label: 'Keep the clock times instead', other: 'clock times' },
] as const;

/** Says what became of the times at the place. Until the next edit, the other choice can take this undo step's place. */
export function changeZone(place: Term, zone: string | undefined, keep?: ZoneKeep): boolean {
  let texts: Partial<Record<ZoneKeep, string>> = {};
  // The zone holds for every day of a series, so nobody is asked which days the edit is for.
  const applied = editSeries('Change a time zone', (draft) => {
    texts = zoneEffectTexts(draft, place, setZone(draft, place, zone, keep));
  });
  if (!applied) return false;

  const withdrawals = OTHER_CHOICES.flatMap(({ kept, label, other }) => {
    const text = texts[kept];
    const run = () => {
      undo();
      changeZone(place, zone, other);
    };
    return text ? [notify(text, { tone: 'lasting', ...(keep !== other && { action: { label, run } }) })] : [];
  });
  const stopWatching = useHistory.subscribe(() => {
    stopWatching();
    for (const withdraw of withdrawals) withdraw();
  });
  return true;
}
