import { useMemo } from 'react';
import { create } from 'zustand';
import { searchKey } from '../../../../base/wording';
import { runsAt } from '../../../../rail/journey/calls';
import { allRuns, type Run } from '../../../../rail/journey/run';
import { useData } from '../../../railway/editing';
import type { PlaceChoice } from '../../../railway/fields/place-picker';

export const useRunFilter = create<{ text: string; date: string; place?: PlaceChoice | undefined }>(() => ({
  text: '',
  date: '',
}));

/** The runs that the list shows, which are also those that the graph can draw together. */
export function useListedRuns(): readonly Run[] {
  const [data, { text, date, place }] = [useData(), useRunFilter()];
  return useMemo(() => {
    const calling = place?.id === undefined ? undefined : runsAt(data, place.id);
    const words = searchKey(text).split(/\s+/).filter(Boolean);
    return allRuns(data).filter(
      (run) =>
        (!date || run.date === date) &&
        (!calling || calling.has(run.id)) &&
        words.every((word) => searchKey(`${run.title} ${run.numbers.join(' ')} ${run.route}`).includes(word)),
    );
  }, [data, text, date, place]);
}
