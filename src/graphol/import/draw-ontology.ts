import type { Model } from '../model';
import { keepOntology, type OpenedOntology } from './keep-ontology';

export async function drawOntology(
  opened: OpenedOntology,
  onProgress?: (done: number, total: number) => void,
): Promise<Model> {
  onProgress?.(1, 1);
  return keepOntology(opened);
}
