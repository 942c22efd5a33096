import { create } from 'zustand';
import { isHeldByForm, leaveFields } from './typing';

const VIEW_NAMES = ['model', 'journeys', 'fleet', 'network', 'data'] as const;
export type ViewName = (typeof VIEW_NAMES)[number];
export type Params = Readonly<Record<string, string | undefined>>;

/** The address holds the view and its selection, as `#/view?name=value`. */
export interface Route {
  readonly view: ViewName;
  readonly params: Params;
}

export function routeAt(hash: string): Route {
  const [, name, query] = /^#\/([^?]*)\??(.*)$/.exec(hash) ?? [];
  return {
    view: VIEW_NAMES.find((view) => view === name) ?? 'model',
    params: Object.fromEntries(new URLSearchParams(query)),
  };
}

export function hrefOf(view: ViewName, params: Params = {}): string {
  const query = new URLSearchParams(Object.entries(params).filter((entry): entry is [string, string] => !!entry[1]));
  return `#/${view}${query.size > 0 ? `?${query}` : ''}`;
}

export const useRoute = create<Route>(() => routeAt(location.hash));
export const currentRoute = (): Route => useRoute.getState();

/** Where each view was left, so that its link goes back there. */
export const lastParams = new Map<ViewName, Params>();
useRoute.subscribe((_, left) => lastParams.set(left.view, left.params));
addEventListener('hashchange', () => {
  const { view, params } = currentRoute();
  if (isHeldByForm()) return history.pushState(null, '', hrefOf(view, params));
  const { hash, href } = location;
  leaveFields();
  // A commit may have selected something at the address that is being left.
  if (location.href !== href) history.replaceState(null, '', href);
  useRoute.setState(routeAt(hash));
});

/** `replace` is for a change of selection, which Back should not have to step through. */
export function navigate(view: ViewName, params: Params = {}, options: { replace?: boolean } = {}): void {
  const href = hrefOf(view, params);
  const here = currentRoute();
  if (href !== hrefOf(here.view, here.params)) leaveFields();
  if (href !== location.hash) history[options.replace ? 'replaceState' : 'pushState'](null, '', href);
  useRoute.setState(routeAt(href));
}
