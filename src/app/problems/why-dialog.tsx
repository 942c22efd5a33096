import { useMemo } from 'react';
import type { Finding } from '../../base/finding';
import { readFunctional } from '../../owl/syntax/functional-reader';
import { AxiomsDiagram } from '../diagram/axioms-diagram';
import { Dialog } from '../ui/dialog';
import { Causes } from './causes';

interface WhyDialogProps {
  readonly finding: Pick<Finding, 'message' | 'because'>;
  readonly onClose: () => void;
}

/** The axioms of an explanation, gathered on one diagram that is no part of the project. */
export function WhyDialog({ finding, onClose }: WhyDialogProps) {
  const { message, because } = finding;
  const axioms = useMemo(
    () => readFunctional(`Ontology(${because?.map(({ axiom }) => axiom).join('\n')})`).ontology.axioms,
    [because],
  );
  return (
    <Dialog title={message} onClose={onClose} wide>
      <div className="why-diagram">
        <AxiomsDiagram axioms={axioms} />
      </div>
      <Causes causes={because ?? []} onGo={onClose} />
    </Dialog>
  );
}
