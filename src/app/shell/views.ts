import type { ViewName } from '../store/route';
import type { ViewModule } from './view-module';

export interface View {
  readonly name: ViewName;
  readonly title: string;
  readonly load: () => Promise<{ readonly view: ViewModule }>;
}

/** In the order of the bar. */
export const VIEWS: readonly View[] = [
  // Model
  // Journeys
  // Data
];
