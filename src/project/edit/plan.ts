import type { Project } from '../project';

/** An edit that may reach further than the user pointed. The app shows what else it does before it applies it. */
export interface Plan {
  readonly project: Project;
  /** What else changes, a sentence each. */
  readonly effects: readonly string[];
  /** What it cannot change or may break, a sentence each. */
  readonly cautions: readonly string[];
}
