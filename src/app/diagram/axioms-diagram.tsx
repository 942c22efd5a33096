import { ReactFlowProvider } from '@xyflow/react';
import { useEffect, useMemo, useState } from 'react';
import type { Diagram, Model } from '../../graphol/model';
import { lookOf } from '../../graphol/names';
import type { Axiom } from '../../owl/axiom';
import { identity } from '../store/identity';
import { messageOf } from '../store/notices';
import { runTask } from '../worker/run-task';
import { Surface } from './surface';

type Picture = { readonly diagram: Diagram; readonly terms: Model['terms'] };

/** A read-only canvas of just these axioms. It fills a flex row. */
export function AxiomsDiagram({ axioms }: { readonly axioms: readonly Axiom[] }) {
  const [picture, setPicture] = useState<Picture | string>('Drawing…');
  const text = JSON.stringify(axioms);
  useEffect(() => {
    let wanted = true;
    runTask('diagram', 'drawAxioms', JSON.parse(text) as Axiom[])
      .catch(messageOf)
      .then((result) => wanted && setPicture(result));
    return () => {
      wanted = false;
    };
  }, [text]);
  const terms = typeof picture === 'string' ? undefined : picture.terms;
  const look = useMemo(() => lookOf({ terms: terms ?? {}, prefixes: {}, language: 'en' }), [terms]);
  return (
    <figure className="axioms-diagram" aria-label="The axioms as a diagram">
      {typeof picture === 'string' ? (
        <p className="muted padded">{picture}</p>
      ) : (
        <ReactFlowProvider key={identity(picture)}>
          <Surface diagram={picture.diagram} look={look} />
        </ReactFlowProvider>
      )}
    </figure>
  );
}
