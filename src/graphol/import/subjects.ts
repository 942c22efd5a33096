import { addTo } from '../../base/memo';
import type { Axiom } from '../../owl/axiom';
import { localName } from '../../rdf/prefixes';
import { compareText, type Iri } from '../../rdf/term';
import { meaningOf } from '../axioms/diagram-axioms';
import { fullKey } from '../axioms/said';
import { propertyOf } from '../draw/connected';
import { drawAxiom, type TermNodes, termNodes } from '../draw/figures';
import { Sketch } from '../draw/sketch';
import { type Subject, subjectOf } from '../draw/subject';
import { type Card, PAGE_SIZE, SUBJECT_FILL, type Wordings } from './card';
import type { Taxonomy } from './taxonomy';

/** Axioms that are drawn in one line: a restriction, or a property with its domain and its range. */
interface Row {
  readonly axioms: Axiom[];
  readonly property?: Iri;
  size: number;
}

/** Two cards of one subject stand side by side on a page. */
const CARD_SIZE = PAGE_SIZE / 2 - 1;
/** One axiom cannot be split, so its page may be over the usual size; beyond this it is kept undrawn. */
const LARGEST_FIGURE = PAGE_SIZE + 10;

/** A class's card has its members, so that a card is not spent on each. */
const cardSubjectOf = (axiom: Axiom): Subject | undefined =>
  axiom.kind === 'ClassAssertion' && typeof axiom.class === 'string'
    ? { kind: 'concept', iri: axiom.class }
    : subjectOf(axiom);

/** A card for each subject of these axioms. One whose figure would not be sound GRAPHOL gets no wording, and no card. */
export function subjectCards(axioms: readonly Axiom[], wordings: Wordings, { order }: Taxonomy) {
  const homes = new Map<Iri, Subject>();
  for (const axiom of axioms) {
    const property = propertyOf(axiom);
    if (property && 'domain' in axiom && typeof axiom.domain === 'string' && !homes.has(property)) {
      homes.set(property, { kind: 'concept', iri: axiom.domain });
    }
  }
  const subjects = new Map<string, Subject>();
  const rowsOf = new Map<string, Row[]>();
  const twins = new Map<string, Axiom>();
  for (const axiom of axioms) {
    // A file may say one thing twice, as an inverse from both ends.
    const twinWording = wordings.get(twins.get(fullKey(axiom)) ?? axiom);
    twins.set(fullKey(axiom), axiom);
    if (twinWording) {
      wordings.set(axiom, twinWording);
      continue;
    }
    const alone = new Sketch();
    drawAxiom(alone, axiom, termNodes(alone));
    const { statements, faults } = meaningOf(alone.diagram());
    const property = propertyOf(axiom);
    const subject = (property && homes.get(property)) || cardSubjectOf(axiom);
    if (!subject || faults.length > 0 || statements.length === 0 || alone.nodes.length > LARGEST_FIGURE) continue;
    wordings.set(
      axiom,
      statements.map((statement) => statement.axiom),
    );
    const key = [axiom.kind === 'ClassAssertion' || subject.kind === 'individual', subject.kind, subject.iri].join(' ');
    subjects.set(key, subject);
    const size = alone.nodes.length - 1;
    const row =
      property && rowsOf.get(key)?.find((other) => other.property === property && other.size + size < CARD_SIZE);
    if (row) {
      row.axioms.push(axiom);
      row.size += size;
    } else addTo(rowsOf, key, { axioms: [axiom], size, ...(property && { property }) });
  }
  const cards = { classes: [] as Card[], properties: [] as Card[], individuals: [] as Card[] };
  const placeOf = ({ iri }: Subject) => order.get(iri) ?? order.size;
  const sorted = [...subjects].sort(
    ([, a], [, b]) => placeOf(a) - placeOf(b) || compareText(localName(a.iri), localName(b.iri)),
  );
  for (const [key, subject] of sorted) {
    const rows = (rowsOf.get(key) ?? []).sort((a, b) =>
      compareText(localName(a.property ?? ''), localName(b.property ?? '')),
    );
    const shelf = key.startsWith('true')
      ? cards.individuals
      : subject.kind === 'concept'
        ? cards.classes
        : cards.properties;
    const total = rows.reduce((sum, row) => sum + row.size, 0);
    const even = Math.ceil(total / Math.ceil(total / CARD_SIZE)) + 3;
    for (const part of inParts(rows, Math.min(CARD_SIZE, even)))
      shelf.push(cardOf(subject, part, shelf === cards.classes));
  }
  return cards;
}

/** In order, with as many in each part as fit. */
export function inParts<T extends { readonly size: number }>(items: readonly T[], room: number): T[][] {
  const parts: T[][] = [];
  let used = Infinity;
  for (const item of items) {
    if (used + item.size > room) {
      parts.push([]);
      used = 0;
    }
    parts.at(-1)?.push(item);
    used += item.size;
  }
  return parts;
}

/** Other terms get a node at each mention, so that the figure is a tree and no lines cross. */
function cardOf(subject: Subject, rows: readonly Row[], tall: boolean): Card {
  const draw = (sketch: Sketch) => {
    const root = sketch.node(subject, undefined, SUBJECT_FILL);
    for (const row of rows) {
      const own = termNodes(sketch, (kind, iri) => iri === row.property && (kind === 'role' || kind === 'attribute'));
      let rooted = false;
      // The domain comes first, so that it is the mention which the root takes.
      for (const axiom of row.axioms.toSorted((a, b) => Number('domain' in b) - Number('domain' in a))) {
        const mentioned = new Set<string>();
        const term: TermNodes = (kind, iri) => {
          const isRoot = kind === subject.kind && iri === subject.iri && (!rooted || iri === row.property);
          rooted ||= isRoot;
          const id = isRoot ? root : own(kind, iri);
          if (mentioned.has(id)) return sketch.node({ kind, iri });
          mentioned.add(id);
          return id;
        };
        drawAxiom(sketch, axiom, term);
      }
    }
    // "All different" is about none of its members in particular.
    const [only] = rows.length === 1 ? (rows[0]?.axioms ?? []) : [];
    return only?.kind === 'DifferentIndividuals' ? (sketch.nodes.at(-1)?.id ?? root) : root;
  };
  const trial = new Sketch();
  draw(trial);
  return { title: localName(subject.iri), iri: subject.iri, size: trial.nodes.length, draw, rows: tall };
}
