import type { Origin } from '../../base/finding';
import { addTo } from '../../base/memo';
import type { Axiom } from '../../owl/axiom';
import { axiomKey } from '../../owl/syntax/functional-writer';
import type { DrawnAxiom, Source } from '../model';
import { amend } from '../optional';
import { isGroup, piecesOf } from './pieces';
import { fullKey, type PlacedAxiom } from './said';

// A figure seldom has the very form of the axiom that it was drawn for: three subclasses share one hexagon, and a
// value becomes a `oneOf`. `Source` remembers each original form. Here it takes the place of what the figure says,
// for as much of it as the figure still says, so that an edit to one part of a figure leaves the rest as it was read.

/** With the triples and the figure's own wording, where it comes from an opened ontology. */
export type DerivedAxiom = PlacedAxiom & DrawnAxiom;

type Said = ReadonlyMap<string, PlacedAxiom>;

/** The axioms of one edge share their list of items. */
const distinct = (origins: readonly Origin[]): Origin[] => [
  ...new Map(origins.map((origin) => [origin.items, origin])).values(),
];

export function inSourceForms(said: Said, { drawn, kept, undeclared }: Source): DerivedAxiom[] {
  const replaced = new Set(undeclared.map((entity) => fullKey({ kind: 'Declaration', ...entity })));
  const standing = new Map<DrawnAxiom, DerivedAxiom>();
  for (const source of drawn) {
    const keys = (source.drawnAs ?? [source.axiom]).map(fullKey);
    if (!keys.every((key) => said.has(key))) continue;
    // A member of a hexagon may have a plain arrow on another diagram too.
    if (source.drawnAs) keys.push(fullKey(source.axiom));
    for (const key of keys) replaced.add(key);
    standing.set(source, { ...source, origins: distinct(keys.flatMap((key) => said.get(key)?.origins ?? [])) });
  }

  const undrawn = kept.map((source) => {
    replaced.add(fullKey(source.axiom));
    return { ...source, origins: said.get(fullKey(source.axiom))?.origins ?? [] };
  });

  let others: DerivedAxiom[] = [...said].filter(([key]) => !replaced.has(key)).map(([, placed]) => placed);
  const fallen = drawn.filter((source) => !standing.has(source));
  if (fallen.length > 0 || others.some(({ axiom }) => isGroup(axiom))) {
    others = withGroupsSplit(withFormsAnnotated(others, fallen), drawn, standing);
  }
  return [...others, ...standing.values(), ...undrawn];
}

/** A figure whose edge only got other annotations keeps the form that it stood for. */
function withFormsAnnotated(axioms: readonly PlacedAxiom[], fallen: readonly DrawnAxiom[]): DerivedAxiom[] {
  const reworded = fallen.filter(({ drawnAs = [] }) => drawnAs.length > 0 && !drawnAs.every(isGroup));
  if (reworded.length === 0) return [...axioms];
  const byKey = new Map(axioms.map((placed) => [axiomKey(placed.axiom), placed]));
  const taken = new Set<PlacedAxiom>();
  const forms: DerivedAxiom[] = [];
  for (const { axiom, drawnAs = [] } of reworded) {
    const figure = drawnAs.flatMap((each) => byKey.get(axiomKey(each)) ?? []);
    const isAnnotated = [...drawnAs, ...figure.map((each) => each.axiom)].some((each) => each.annotations);
    if (figure.length < drawnAs.length || !isAnnotated) continue;
    for (const placed of figure) taken.add(placed);
    forms.push({
      axiom: amend(axiom, { annotations: figure.find((each) => each.axiom.annotations)?.axiom.annotations }),
      drawnAs: figure.map((each) => each.axiom),
      origins: distinct(figure.flatMap(({ origins }) => origins)),
    });
  }
  return [...axioms.filter((placed) => !taken.has(placed)), ...forms];
}

/**
 * A hexagon that stood for several axioms says one for each member that it has now.
 * Those that the source had are put in `standing`, and the rest is returned.
 */
function withGroupsSplit(
  axioms: readonly DerivedAxiom[],
  drawn: readonly DrawnAxiom[],
  standing: Map<DrawnAxiom, DerivedAxiom>,
): DerivedAxiom[] {
  const isPiece = (axiom: Axiom) => ['SubClassOf', 'DisjointClasses'].includes(axiom.kind) && !isGroup(axiom);
  const sources = new Map<string, DrawnAxiom[]>();
  for (const source of drawn) if (isPiece(source.axiom)) addTo(sources, fullKey(source.axiom), source);
  const whole = new Set(standing.keys());

  const result = new Map<string, DerivedAxiom>();
  const add = (placed: DerivedAxiom) => {
    const before = result.get(fullKey(placed.axiom));
    const origins = distinct([...(before?.origins ?? []), ...placed.origins]);
    result.set(fullKey(placed.axiom), before ? { ...before, origins } : placed);
  };
  for (const placed of axioms) {
    const { axiom, origins } = placed;
    const pieces = !placed.drawnAs && (isGroup(axiom) || isPiece(axiom)) ? piecesOf(axiom) : [];
    const originals = pieces.map((piece) => sources.get(axiomKey(piece)) ?? []);
    const isEdited = originals.flat().some((source) => !whole.has(source));
    const isRepeated = pieces.length > 0 && originals.every((found) => found.length > 0);
    if (!isEdited && !isRepeated) {
      add(placed);
      continue;
    }
    for (const piece of pieces) {
      const same = sources.get(fullKey(piece)) ?? [];
      if (same.length === 0) add({ axiom: piece, origins, ...(isGroup(axiom) && { drawnAs: [axiom] }) });
      for (const source of same) {
        standing.set(source, { ...source, origins: distinct([...(standing.get(source)?.origins ?? []), ...origins]) });
      }
    }
  }
  return [...result.values()];
}
