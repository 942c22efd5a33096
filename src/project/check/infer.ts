import { Budget } from '../../reasoner/budget';
import { classify, type Inferred, inferredOnly } from '../../reasoner/hierarchy';
import type { Project } from '../project';
import { axiomsOf } from './ontology';

export async function infer(project: Project, signal?: AbortSignal): Promise<Inferred> {
  const { axioms } = axiomsOf(project);
  return inferredOnly(await classify(axioms, new Budget(signal)), axioms);
}
