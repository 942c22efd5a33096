import type { Origin } from '../../base/finding';
import { diagramOf } from '../../project/project';
import { currentProject } from '../store/project';
import { navigate } from '../store/route';

/** Selects the edge that states the axiom, so that Delete takes that axiom and leaves its terms. */
export function goToOrigin(origin: Origin): void {
  const { module, diagram, items } = origin;
  const { edges = [] } = diagramOf(currentProject().modules, origin) ?? {};
  const stating = edges.filter(({ id, kind }) => kind !== 'input' && items.includes(id)).map(({ id }) => id);
  navigate('model', { module, diagram, items: (stating.length > 0 ? stating : items).join(',') });
}
