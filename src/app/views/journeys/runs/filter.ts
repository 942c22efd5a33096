import { useMemo } from 'react';
import { create } from 'zustand';
import type { Run } from '../../../../rail/journey/run';
import { findRuns } from '../../../../rail/journey/search';
import { useData } from '../../../railway/editing';
import type { PlaceChoice } from '../../../railway/fields/place-picker';

export const useRunFilter = create<{ text: string; date: string; place?: PlaceChoice | undefined }>(() => ({
  text: '',
  date: '',
}));

/** The runs that the list shows, which are also those that the graph can draw together. */
export function useListedRuns(): readonly Run[] {
  const [data, { text, date, place }] = [useData(), useRunFilter()];
  return useMemo(() => findRuns(data, { text, date, place: place?.id }), [data, text, date, place]);
}
