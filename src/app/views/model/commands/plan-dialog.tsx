import { ok, type Result, refuse } from '../../../../base/result';
import type { Plan } from '../../../../project/edit/plan';
import type { Project } from '../../../../project/project';
import { notify } from '../../../store/notices';
import { currentProject } from '../../../store/project';
import { Dialog, showDialog } from '../../../ui/dialog';
import { SeverityIcon } from '../../../ui/severity-icon';
import { editModules } from '../session';

export function Effects({ lines }: { readonly lines: readonly string[] }) {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a long list scrolls, which must work by keyboard
    <ul className="effects" aria-label="What changes" tabIndex={0}>
      {lines.map((line, index) => (
        <li key={index}>{line}</li>
      ))}
    </ul>
  );
}

/** What an edit would do beyond what was pointed at, or why it cannot be made. */
export function PlanLines({ plan }: { readonly plan: Result<Plan> }) {
  if (!plan.ok) {
    return (
      <p className="field-problem" role="alert">
        {plan.reason}
      </p>
    );
  }
  const { effects, cautions } = plan.value;
  return (
    <>
      {effects.length > 0 && <Effects lines={effects} />}
      {cautions.map((caution) => (
        <p key={caution} className="caution">
          <SeverityIcon severity="warning" /> {caution}
        </p>
      ))}
    </>
  );
}

/** One undo step. `base` is the project that the plan was made for, which another tab may have changed since. */
export const carryOut = (label: string, base: Project, plan: Plan): boolean =>
  editModules(label, (project) =>
    project === base ? ok(plan.project) : refuse('The project changed in the meantime. Try again.'),
  );

interface Wording {
  /** Of the undo step, and of the dialog. */
  readonly label: string;
  readonly button: string;
  readonly onDone?: () => void;
}

/** At once where the edit does no more than the user pointed at. Otherwise it shows the rest, and asks. */
export function applyPlan(plan: Result<Plan>, { label, button, onDone }: Wording): void {
  if (!plan.ok) return void notify(plan.reason);
  const base = currentProject();
  const run = () => carryOut(label, base, plan.value) && onDone?.();
  if (plan.value.effects.length + plan.value.cautions.length === 0) return void run();
  // The key or click that asked for the edit must not also answer the question.
  setTimeout(() =>
    showDialog((close) => (
      <Dialog title={label} onClose={close} submit={{ label: button, run: () => void run() }}>
        <PlanLines plan={plan} />
      </Dialog>
    )),
  );
}
