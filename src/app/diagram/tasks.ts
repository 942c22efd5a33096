import { layOut } from '../../graphol/draw/layout';
import { sketchAxioms } from '../../graphol/draw/tidy';
import { emptyModel } from '../../graphol/model';
import { lookOf } from '../../graphol/names';
import type { Axiom } from '../../owl/axiom';

export async function drawAxioms(axioms: readonly Axiom[]) {
  const { diagram, terms } = sketchAxioms(axioms);
  return { diagram: await layOut(diagram, lookOf(emptyModel())), terms };
}
