import { currentRoute, navigate, type Params } from '../../store/route';

export const show = (params: Params): void => navigate('network', params);

export const change = (params: Params): void =>
  navigate('network', { ...currentRoute().params, ...params }, { replace: true });

/** Selects a place, a line or nothing, and keeps the list and the route. */
export const select = (params: Params): void => change({ place: undefined, line: undefined, ...params });
