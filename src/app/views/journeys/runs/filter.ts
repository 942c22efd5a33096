import { useMemo } from 'react';
import { create } from 'zustand';
import type { Run } from '../../../../rail/journey/run';
import { findRuns, type Listing, listRuns } from '../../../../rail/journey/search';
import { useData } from '../../../railway/editing';
import type { PlaceChoice } from '../../../railway/fields/place-picker';

export const useRunFilter = create<{ text: string; date: string; place?: PlaceChoice | undefined }>(() => ({
  text: '',
  date: '',
}));

export function useListing(): Listing {
  const [data, { text, date, place }] = [useData(), useRunFilter()];
  return useMemo(() => listRuns(data, { text, date, place: place?.id }), [data, text, date, place]);
}

/** The runs that fit the list's filters, with the days of series that are on show. The graph can draw them together. */
export function useListedRuns(): readonly Run[] {
  const [data, { text, date, place }] = [useData(), useRunFilter()];
  return useMemo(() => findRuns(data, { text, date, place: place?.id }), [data, text, date, place]);
}
