import { ok } from '../../../../base/result';
import { addAxioms } from '../../../../graphol/edit/axioms';
import type { Model } from '../../../../graphol/model';
import { boundsOf, grown } from '../../../../graphol/notation/geometry';
import type { Axiom } from '../../../../owl/axiom';
import { camera } from '../canvas/camera';
import { currentSelection, edit } from '../session';
import { type Choice, withLabels } from '../term-picker';

/** Says these axioms in one undo step, and brings into sight what it draws on the open diagram. */
export function state(label: string, axioms: readonly Axiom[], choices: readonly (Choice | undefined)[]): boolean {
  const { diagram } = currentSelection();
  const change = (model: Model) => ok(withLabels(addAxioms(model, axioms, { diagram: diagram?.id }).model, choices));
  if (!edit(label, change)) return false;
  const before = new Set(diagram?.nodes.map(({ id }) => id));
  const news = currentSelection().diagram?.nodes.filter(({ id }) => !before.has(id)) ?? [];
  if (news.length > 0) camera.current?.reveal(grown(boundsOf(news), 20));
  return true;
}
