import type { ViewName } from '../store/route';
import type { ViewModule } from './view-module';

export interface View {
  readonly name: ViewName;
  readonly title: string;
  readonly load: () => Promise<{ readonly view: ViewModule }>;
}

/** In the order of the bar. */
export const VIEWS: readonly View[] = [
  { name: 'model', title: 'Model', load: () => import('../views/model/view') },
  { name: 'journeys', title: 'Journeys', load: () => import('../views/journeys/view') },
  { name: 'fleet', title: 'Fleet', load: () => import('../views/fleet/view') },
  { name: 'network', title: 'Network', load: () => import('../views/network/view') },
  { name: 'data', title: 'Data', load: () => import('../views/data/view') },
];

const loaded = new Map<ViewName, ViewModule>();

export async function loadView({ name, load }: View): Promise<ViewModule> {
  const { view } = await load();
  loaded.set(name, view);
  return view;
}

export const loadedView = (name: ViewName): ViewModule | undefined => loaded.get(name);
