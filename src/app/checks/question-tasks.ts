import type { ClassExpression } from '../../owl/axiom';
import { askAbout, type Grounds, reasonsFor } from '../../project/check/ask';
import type { Fact } from '../../reasoner/entailment';
import type { TaskContext } from '../worker/task';

export function ask(
  { expression, ...grounds }: Grounds & { readonly expression: ClassExpression },
  { project, signal, onProgress }: TaskContext,
) {
  let told = 0;
  function tell(fraction: number) {
    if (Math.abs(fraction - told) < 0.02) return;
    told = fraction;
    onProgress('Asking the reasoner', fraction);
  }
  return askAbout(project, expression, grounds, { signal, onProgress: tell });
}

export const why = ({ fact, ...grounds }: Grounds & { readonly fact: Fact }, { project, signal }: TaskContext) =>
  reasonsFor(project, fact, grounds, signal);
