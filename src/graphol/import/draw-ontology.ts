import type { Annotation, Axiom } from '../../owl/axiom';
import { axiomTriples } from '../../owl/rdf/to-rdf';
import { isBuiltIn, signature } from '../../owl/signature';
import { localName } from '../../rdf/prefixes';
import { compareText, type Iri, isBlank, tripleKey } from '../../rdf/term';
import { fullKey, saidBy } from '../axioms/said';
import { hasFigure, termKindOf } from '../draw/figures';
import type { Sketch } from '../draw/sketch';
import { flagOf } from '../draw/tidy';
import { freeName } from '../edit/diagram-list';
import {
  type Diagram,
  type DrawnAxiom,
  emptyModel,
  FLAGS,
  type Flag,
  isTermNode,
  type Model,
  type Source,
  type SourceAxiom,
  type TermFacts,
} from '../model';
import { lookOf } from '../names';
import { present } from '../optional';
import type { Card, Wordings } from './card';
import { hierarchyCards } from './hierarchy';
import { keepOntology, type OpenedOntology } from './keep-ontology';
import { overviewOf } from './overview';
import { drawPage, type Page, pagesOf } from './pages';
import { subjectCards } from './subjects';
import { taxonomyOf } from './taxonomy';

/** Past this many pages nobody leafs through them, and layout takes minutes. The rest is kept undrawn. */
const MAX_PAGES = 300;

/** An overview of the main classes, then the hierarchy, then pages by subject. The model exports exactly what was opened. */
export async function drawOntology(
  opened: OpenedOntology,
  onProgress?: (done: number, total: number) => void,
): Promise<Model> {
  const base = keepOntology(opened);
  const axioms = opened.axioms.map(({ axiom }) => axiom).sort((a, b) => compareText(fullKey(a), fullKey(b)));
  const wordings: Wordings = new Map();
  const pages = planPages(axioms, wordings).slice(0, MAX_PAGES);
  const diagrams: Diagram[] = [];
  for (const page of pages) {
    onProgress?.(diagrams.length, pages.length);
    const name = freeName(diagrams, page.name);
    diagrams.push(await drawPage({ ...page, name }, `d${diagrams.length + 1}`, lookOf(base)));
  }
  const terms = factsOf(axioms, diagrams, wordings);
  const model = { ...base, terms, diagrams: diagrams.length > 0 ? diagrams : emptyModel().diagrams };
  return { ...model, source: { ...base.source, ...account(model, opened.axioms, wordings) } };
}

function planPages(all: readonly Axiom[], wordings: Wordings): Page[] {
  const drawable = all.filter(hasFigure);
  const taxonomy = taxonomyOf(drawable);
  const overview = overviewOf(drawable, taxonomy, wordings);
  const axioms = drawable.filter((axiom) => !overview?.taken.has(axiom));
  const classes = hierarchyCards('concept', axioms, wordings);
  const roles = hierarchyCards('role', axioms, wordings);
  const attributes = hierarchyCards('attribute', axioms, wordings);
  const subjects = subjectCards(
    axioms.filter((axiom) => !wordings.has(axiom)),
    wordings,
    taxonomy,
  );
  const pages: Page[] = [
    ...(overview
      ? [{ name: 'Overview', cards: [overview.card], around: true }]
      : pagesOf('Overview', classes.overview)),
    ...pagesOf('Hierarchy', [...(overview ? classes.overview : []), ...classes.trees]),
    ...pagesOf('Classes', subjects.classes, taxonomy),
    ...pagesOf('Disjoint classes', classes.apart),
    ...pagesOf('Property hierarchy', [...roles.trees, ...attributes.trees]),
    ...pagesOf('Properties', subjects.properties),
    ...pagesOf('Individuals', subjects.individuals),
  ];
  const shown = new Set([...wordings.keys()].flatMap(signature).map(({ entity, iri }) => entity + iri));
  const loose = new Map<string, Card>();
  for (const { entity, iri } of axioms
    .filter((axiom) => axiom.kind === 'Declaration' || flagOf(axiom))
    .flatMap(signature)) {
    const kind = termKindOf(entity);
    if (!kind || shown.has(entity + iri) || isBuiltIn(iri)) continue;
    loose.set(entity + iri, { title: localName(iri), size: 1, draw: (sketch: Sketch) => sketch.node({ kind, iri }) });
  }
  return [...pages, ...pagesOf(pages.length > 0 ? 'Other terms' : 'Terms', [...loose.values()])];
}

/** The flags and annotations of the terms that are drawn. */
function factsOf(axioms: readonly Axiom[], diagrams: readonly Diagram[], wordings: Wordings): Record<Iri, TermFacts> {
  const nodes = diagrams.flatMap((diagram) => diagram.nodes.filter(isTermNode));
  const drawnAs = new Set(nodes.map(({ kind, iri }) => kind + iri));
  const facts = new Map(
    nodes.map(({ iri }) => [iri, { flags: new Set<Flag>(), annotations: new Map<string, Annotation>() }]),
  );
  for (const axiom of axioms) {
    if (axiom.kind === 'AnnotationAssertion') {
      const { property, value, annotations } = axiom;
      facts.get(axiom.subject)?.annotations.set(fullKey(axiom), { property, value, ...present({ annotations }) });
    }
    const found = flagOf(axiom);
    // On a name that is both a property and an attribute, a flag would speak for both.
    if (!found || drawnAs.has((axiom.kind === 'FunctionalDataProperty' ? 'role' : 'attribute') + found.iri)) continue;
    facts.get(found.iri)?.flags.add(found.flag);
    wordings.set(axiom, [found.said]);
  }
  return Object.fromEntries(
    [...facts]
      .filter(([, { flags, annotations }]) => flags.size + annotations.size > 0)
      .map(([iri, { flags, annotations }]) => [
        iri,
        present({ flags: FLAGS.filter((flag) => flags.has(flag)), annotations: [...annotations.values()] }),
      ]),
  );
}

/** Whether writing the axiom afresh gives the very triples that it came from. */
function writesBack({ axiom, triples }: SourceAxiom): boolean {
  if (!triples) return true;
  const [only, ...more] = triples;
  if (!only || more.length > 0 || only.some(isBlank) || 'operands' in axiom) return false;
  return axiomTriples(axiom).map(tripleKey).join() === tripleKey(only);
}

/** Sets what the diagrams say against what was opened, and notes each difference. */
function account(model: Model, opened: readonly SourceAxiom[], wordings: Wordings): Omit<Source, 'header' | 'rest'> {
  const said = saidBy(model);
  const kept: SourceAxiom[] = [];
  const drawn: DrawnAxiom[] = [];
  const plain: SourceAxiom[] = [];
  for (const source of opened) {
    const { axiom } = source;
    const bare: Axiom =
      axiom.kind === 'Declaration' ? { kind: axiom.kind, entity: axiom.entity, iri: axiom.iri } : axiom;
    const wording = wordings.get(axiom) ?? [bare];
    const keys = wording.map(fullKey);
    if (!keys.every((key) => said.get(key)?.origins.length)) kept.push(source);
    else if (keys.join() !== fullKey(axiom)) drawn.push({ ...source, drawnAs: wording });
    else (writesBack(source) ? plain : drawn).push(source);
  }
  const replaced = new Set(drawn.flatMap(({ axiom, drawnAs = [axiom] }) => drawnAs.map(fullKey)));
  const declared = new Set(
    opened.flatMap(({ axiom }) => (axiom.kind === 'Declaration' && !axiom.annotations?.length ? [fullKey(axiom)] : [])),
  );
  return {
    drawn: [...drawn, ...plain.filter(({ axiom }) => replaced.has(fullKey(axiom)))],
    kept,
    undeclared: [...said].flatMap(([key, { axiom }]) =>
      axiom.kind === 'Declaration' && !declared.has(key) && !replaced.has(key)
        ? [{ entity: axiom.entity, iri: axiom.iri }]
        : [],
    ),
  };
}
