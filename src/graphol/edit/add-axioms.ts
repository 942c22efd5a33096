import type { Origin } from '../../base/finding';
import { addTo } from '../../base/memo';
import type { Annotation, Axiom } from '../../owl/axiom';
import { isBuiltIn } from '../../owl/signature';
import type { Iri } from '../../rdf/term';
import { deriveAxioms } from '../axioms/derive';
import { isGroup } from '../axioms/pieces';
import { fullKey } from '../axioms/said';
import { wordingOf } from '../draw/figures';
import { subjectOf } from '../draw/subject';
import { flagOf } from '../draw/tidy';
import { disjointSets } from '../import/disjoint-sets';
import { type Diagram, type DrawnAxiom, isTermNode, type Model, type SourceAxiom } from '../model';
import { annotationIn, termFacts } from '../terms/facts';
import { drawnTerms } from '../terms/usage';
import { addDiagram } from './diagram-list';
import { setAnnotations, setFlag } from './facts';
import { placeFigure } from './place-figure';
import { forget, keepUndrawn, sourceOf, withSource } from './source';

export interface AddOptions {
  /** The id of the diagram to draw on. Without it, each figure goes to a diagram that shows its subject. */
  readonly diagram?: string | undefined;
  /** Draws nothing: the model holds the axioms beside its diagrams. */
  readonly undrawn?: boolean;
}

export interface Added {
  readonly model: Model;
  /** The axioms that are drawn now, each at its figure. */
  readonly origins: Origin[];
}

/** A figure, and the axioms that it stands for. */
interface Figure {
  readonly axiom: Axiom;
  readonly wording: readonly Axiom[];
  readonly sources: readonly SourceAxiom[];
}

/** Draws those that have a figure and keeps the others, so that the model exports each just as it is given. */
export const addAxioms = (model: Model, axioms: readonly Axiom[], options: AddOptions = {}): Added =>
  addSourced(
    model,
    axioms.map((axiom) => ({ axiom })),
    options,
  );

/** The same for axioms that may have their triples with them. */
export function addSourced(given: Model, sources: readonly SourceAxiom[], options: AddOptions = {}): Added {
  const news = newTo(given, sources, options);
  const figures = options.undrawn ? [] : figuresOf(news);
  const inFigures = new Set(figures.flatMap((figure) => figure.sources));
  let model = declared(given, news);
  for (const figure of figures) model = withFigure(model, figure, options.diagram);
  model = withForms(model, given, figures);
  model = withUndrawn(
    model,
    news.filter((source) => !inFigures.has(source)),
  );

  const keys = new Set(news.map(({ axiom }) => fullKey(axiom)));
  const added = deriveAxioms(model).axioms.filter(({ axiom }) => keys.has(fullKey(axiom)));
  return { model, origins: added.flatMap(({ origins }) => origins) };
}

/** A declaration that only follows from the use of an annotation property would go with that use, so it counts as new. */
function newTo(model: Model, sources: readonly SourceAxiom[], { undrawn }: AddOptions): SourceAxiom[] {
  const kept = new Set(sourceOf(model).kept.map(({ axiom }) => fullKey(axiom)));
  const stated = deriveAxioms(model).axioms.filter(
    ({ axiom, origins }) => origins.length > 0 || kept.has(fullKey(axiom)),
  );
  const known = new Set(stated.map(({ axiom }) => fullKey(axiom)));
  return sources.filter(({ axiom, triples }) => {
    const isNew = !known.has(fullKey(axiom));
    // A file may state one axiom with two triples, as a disjointness from both ends.
    if (!triples || undrawn) known.add(fullKey(axiom));
    return isNew;
  });
}

function declared(model: Model, sources: readonly SourceAxiom[]): Model {
  const keys = new Set(sources.map(({ axiom }) => fullKey(axiom)));
  const before = sourceOf(model).undeclared;
  const undeclared = before.filter((entity) => !keys.has(fullKey({ kind: 'Declaration', ...entity })));
  return undeclared.length < before.length ? withSource(model, { undeclared }) : model;
}

/** Pairs of disjoint classes share hexagons. Terms come last, since the other figures may draw them. */
function figuresOf(sources: readonly SourceAxiom[]): Figure[] {
  const sets = disjointSets(
    sources.map(({ axiom }) => axiom),
    () => undefined,
  );
  const hexagons = sets.map(({ members, axioms }): Figure => {
    const axiom: Axiom = { kind: 'DisjointClasses', operands: members };
    return { axiom, wording: [axiom], sources: sources.filter((source) => axioms.includes(source.axiom)) };
  });
  const inHexagons = new Set(hexagons.flatMap((figure) => figure.sources));
  const others = sources.flatMap((source): Figure[] => {
    const { axiom } = source;
    const wording = inHexagons.has(source) ? undefined : isOfNode(axiom) ? nodeWording(axiom) : wordingOf(axiom);
    return wording ? [{ axiom, wording, sources: [source] }] : [];
  });
  return [...others, ...hexagons].sort((a, b) => Number(isOfNode(a.axiom)) - Number(isOfNode(b.axiom)));
}

/** A declaration and a characteristic are said by a term's node alone. */
const isOfNode = (axiom: Axiom) => axiom.kind === 'Declaration' || flagOf(axiom) !== undefined;

function nodeWording(axiom: Axiom): Axiom[] | undefined {
  if (axiom.kind !== 'Declaration') return [flagOf(axiom)?.said ?? axiom];
  const { entity, iri } = axiom;
  return entity === 'AnnotationProperty' || isBuiltIn(iri) ? undefined : [{ kind: 'Declaration', entity, iri }];
}

function withFigure(given: Model, { axiom }: Figure, wanted: string | undefined): Model {
  const flag = flagOf(axiom);
  const flagged = flag ? setFlag(given, flag.iri, flag.flag, true) : given;
  const subject = subjectOf(axiom);
  const showsSubject = ({ nodes }: Diagram) =>
    nodes.some((node) => isTermNode(node) && node.iri === subject?.iri && node.kind === subject.kind);
  if (isOfNode(axiom) && flagged.diagrams.some(showsSubject)) return flagged;

  const model = flagged.diagrams.length > 0 ? flagged : addDiagram(flagged).model;
  const { diagrams } = model;
  const target = diagrams.find(({ id }) => id === wanted) ?? diagrams.find(showsSubject) ?? diagrams[0];
  return { ...model, diagrams: diagrams.map((each) => (each === target ? placeFigure(each, axiom).diagram : each)) };
}

/** Remembers the form of each axiom that its figure words otherwise, and of those that such a figure would hide. */
function withForms(model: Model, before: Model, figures: readonly Figure[]): Model {
  const forms = figures.flatMap(({ wording, sources }) =>
    sources.map((source): DrawnAxiom => {
      const isAsDrawn = wording.map(fullKey).join() === fullKey(source.axiom);
      return isAsDrawn ? source : { ...source, drawnAs: wording };
    }),
  );
  const { drawn, kept } = sourceOf(before);
  const hidden = new Set([...drawn, ...forms].flatMap(({ drawnAs = [] }) => drawnAs.map(fullKey)));
  const isNeeded = ({ axiom, drawnAs, triples }: DrawnAxiom) =>
    drawnAs || triples || hidden.has(fullKey(axiom)) || (isGroup(axiom) && drawn.length > 0);
  const remembered = new Set([...drawn, ...kept].map(({ axiom }) => fullKey(axiom)));
  const plain = deriveAxioms(before).axioms.filter(
    ({ axiom, drawnAs }) => !drawnAs && hidden.has(fullKey(axiom)) && !remembered.has(fullKey(axiom)),
  );
  const keys = new Set(forms.map(({ axiom }) => fullKey(axiom)));
  const cleared = forget(model, (axiom) => keys.has(fullKey(axiom)));
  const added = [...forms.filter(isNeeded), ...plain.map(({ axiom }) => ({ axiom }))];
  return added.length > 0 ? withSource(cleared, { drawn: [...sourceOf(cleared).drawn, ...added] }) : cleared;
}

/** Annotations of drawn terms go to those terms. */
function withUndrawn(given: Model, sources: readonly SourceAxiom[]): Model {
  const drawn = drawnTerms(given);
  const annotations = new Map<Iri, Annotation[]>();
  const others: SourceAxiom[] = [];
  for (const source of sources) {
    const found = annotationIn(source.axiom);
    if (found && drawn.has(found.iri)) addTo(annotations, found.iri, found.annotation);
    else others.push(source);
  }
  const facts = termFacts(given);
  let model = given;
  for (const [iri, more] of annotations)
    model = setAnnotations(model, iri, [...(facts[iri]?.annotations ?? []), ...more]);
  return keepUndrawn(model, others);
}
