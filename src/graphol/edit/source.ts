import type { Axiom } from '../../owl/axiom';
import { isGroup } from '../axioms/pieces';
import { fullKey } from '../axioms/said';
import type { Model, Source, SourceAxiom } from '../model';

// Edits to what a model holds beside its diagrams: the axioms that are not drawn, and the forms of those that are.

const NOTHING: Source = { drawn: [], kept: [], rest: [], undeclared: [] };

export const sourceOf = (model: Model): Source => model.source ?? NOTHING;

/** A model that never had a source gets none that is empty. */
export function withSource(model: Model, change: Partial<Source>): Model {
  const source = { ...sourceOf(model), ...change };
  const { drawn, kept, rest, undeclared } = source;
  const isEmpty = drawn.length + kept.length + rest.length + undeclared.length === 0;
  return isEmpty && !model.source ? model : { ...model, source };
}

export const keepUndrawn = (model: Model, axioms: readonly SourceAxiom[]): Model =>
  axioms.length > 0 ? withSource(model, { kept: [...sourceOf(model).kept, ...axioms] }) : model;

/** Without these undrawn axioms, and without the remembered forms of these drawn ones. */
export function forget(model: Model, matches: (axiom: Axiom) => boolean): Model {
  const { drawn, kept } = sourceOf(model);
  const gone = drawn.filter(({ axiom }) => matches(axiom));
  const staying = kept.filter(({ axiom }) => !matches(axiom));
  if (gone.length === 0 && staying.length === kept.length) return model;
  // What is left of a hexagon's axioms no longer stands for all that the hexagon said.
  const broken = new Set(gone.flatMap(({ drawnAs = [] }) => drawnAs.filter(isGroup).map(fullKey)));
  const others = drawn
    .filter(({ axiom }) => !matches(axiom))
    .map((source) => {
      const [figure, ...more] = source.drawnAs ?? [];
      const isPiece = figure?.kind === source.axiom.kind && more.length === 0 && !isGroup(source.axiom);
      return isPiece && broken.has(fullKey(figure)) ? { ...source, drawnAs: [source.axiom] } : source;
    });
  return withSource(model, { drawn: others, kept: staying.length === kept.length ? kept : staying });
}
