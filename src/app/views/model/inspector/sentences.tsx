import { useState } from 'react';
import type { PlacedAxiom } from '../../../../graphol/axioms/said';
import type { Diagram } from '../../../../graphol/model';
import { axiomsAt } from '../../../../graphol/terms/usage';
import { sentence } from '../../../../owl/english';
import { useFindings } from '../../../checks/findings';
import { SeverityIcon } from '../../../ui/severity-icon';
import { Section } from '../../../ui/workspace';
import { useModel, useModule } from '../open-module';
import { currentSelection, goTo } from '../session';
import { useLook } from '../vocabulary';

const AT_FIRST = 8;
const AT_A_TIME = 200;

/** Axioms in English. Each leads to its figure, on the open diagram if it is there. */
export function Sentences({
  axioms,
  first = AT_FIRST,
}: {
  readonly axioms: readonly PlacedAxiom[];
  readonly first?: number;
}) {
  const { nameOf } = useLook();
  const [count, setCount] = useState(first);
  const shown = axioms.slice(0, count);
  return (
    <>
      <ul className="plain-list sentences">
        {shown.map(({ axiom, origins }, index) => {
          const text = `${sentence(axiom, nameOf)}.`;
          const place = origins.find(({ diagram }) => diagram === currentSelection().diagram?.id) ?? origins[0];
          return (
            <li key={index}>
              {place ? (
                <button type="button" className="list-item" onClick={() => goTo(place)}>
                  {text}
                </button>
              ) : (
                <p>
                  {text} <span className="badge">not drawn</span>
                </p>
              )}
            </li>
          );
        })}
      </ul>
      {axioms.length > count && (
        <button type="button" className="link-button" onClick={() => setCount(count + AT_A_TIME)}>
          Show {Math.min(AT_A_TIME, axioms.length - count)} more
        </button>
      )}
    </>
  );
}

interface ReadingProps {
  readonly diagram: Diagram | undefined;
  readonly items: readonly string[];
}

/** What is wrong with the selection, or with the term. */
export function Faults({ diagram, items, iri }: ReadingProps & { readonly iri?: string }) {
  const ids = new Set(items);
  const { id: module } = useModule();
  const findings = useFindings()
    .filter(({ severity }) => severity !== 'info')
    .filter(({ focus, origins = [], rule }) =>
      iri && rule !== 'diagram-syntax'
        ? focus === iri
        : origins.some(
            (origin) =>
              origin.module === module && origin.diagram === diagram?.id && origin.items.some((id) => ids.has(id)),
          ),
    );
  return findings.slice(0, 3).map(({ severity, message }, index) => (
    <p key={index} className="fault-line">
      <SeverityIcon severity={severity} />
      {message.replace(`${diagram?.name}: `, '')}
    </p>
  ));
}

/** The selection, read out. */
export function Reading({ diagram, items }: ReadingProps) {
  const model = useModel();
  const axioms = axiomsAt(model, diagram?.id ?? '', items);
  return (
    <Section title="In English">
      <Faults diagram={diagram} items={items} />
      {axioms.length > 0 ? (
        <Sentences axioms={axioms} />
      ) : (
        <p className="muted">This says nothing until it is joined to more.</p>
      )}
    </Section>
  );
}
