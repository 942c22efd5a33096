import { drawPlan } from '../../graphol/assertions/draw';
import type { Plan } from '../../graphol/assertions/plan';
import type { Notation } from '../../graphol/assertions/shapes';
import { layOut } from '../../graphol/draw/layout';
import { sketchAxioms } from '../../graphol/draw/tidy';
import { emptyModel } from '../../graphol/model';
import { lookOf } from '../../graphol/names';
import type { Axiom } from '../../owl/axiom';

export async function drawAxioms(axioms: readonly Axiom[]) {
  const { diagram, terms } = sketchAxioms(axioms);
  return { diagram: await layOut(diagram, lookOf(emptyModel())), terms };
}

export const drawIndividuals = ({ plan, notation }: { plan: Plan; notation: Notation }) => drawPlan(plan, notation);
