import type { Model } from '../model';
import { removeWithDependents } from './dependents';
import { removeItems } from './items';
import { withoutLeftovers } from './leftovers';
import { withSetsShortened } from './shortened-sets';

/** The Delete key. Where the items take other nodes with them, what only fed those is cleared up too. */
export function deleteItems(model: Model, diagramId: string, items: readonly string[]): Model {
  const diagram = model.diagrams.find(({ id }) => id === diagramId);
  if (!diagram) return model;
  const cut = removeWithDependents(diagram, items, { byHand: true });
  const after = { ...model, diagrams: model.diagrams.map((each) => (each === diagram ? cut : each)) };
  const takesOthers = cut.nodes.length < removeItems(diagram, items).nodes.length;
  return withSetsShortened(model, takesOthers ? withoutLeftovers(model, after) : after);
}
