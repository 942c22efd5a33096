import type { Graph } from '../rdf/graph';
import type { Project } from './project';

/** The graph that `rail` reads. */
export const railGraph = (project: Project): Graph => project.data;
