import type { ComponentType } from 'react';
import type { Finding } from '../../base/finding';
import type { Project } from '../../project/project';
import type { Params } from '../store/route';
import type { Action } from '../ui/menu';

export interface Command extends Action {
  /** The heading that it is listed under: "Commands", "Runs", "Terms". */
  readonly group: string;
}

/** What `app/<view>/view.tsx` exports as `view`. */
export interface ViewModule {
  readonly Screen: ComponentType;
  /** Fills the caches that the first render of a large project needs, with pauses, so that the page keeps answering. */
  readonly prepare?: (project: Project, pause: () => Promise<void>) => Promise<void>;
  /** What Ctrl+K offers for this text, from any view: the best few of each group (see `bestMatches`). */
  readonly search?: (text: string, project: Project) => readonly Command[];
  /** The address within this view that shows the finding's cause, if this view can show it. Views are asked in order. */
  readonly locate?: (finding: Finding, project: Project) => Params | undefined;
  /** More items for the Export menu while this view is open. */
  readonly exports?: (project: Project, params: Params) => readonly Action[];
}
