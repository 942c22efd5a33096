import { addTo } from '../../base/memo';
import { safeIri, writeIri } from '../../rdf/ntriples-writer';
import { compact, type Prefixes, standardPrefixes } from '../../rdf/prefixes';
import { compareText, datatypeOf, type Iri, isBlank, isLiteral, type Term } from '../../rdf/term';
import { owl, rdf, rdfs, xsd } from '../../rdf/vocabulary';
import type { Annotation, Axiom, EntityKind, Ontology } from '../axiom';
import { walk } from '../signature';
import { entityKind } from '../syntax/tree';
import { type Entry, entriesOf, type FrameEntry } from './entries';
import { ExpressionWriter } from './expression-writer';
import { ENTITY_KINDS, FRAMES, isPlainName, isReserved, KEYWORDS, SECTIONS } from './keywords';
import type { NameWriter } from './names';
import { isWritable } from './writable';

export interface WrittenManchester {
  readonly text: string;
  /** What the syntax has no form for. A declaration is here if only its annotations are lost. */
  readonly leftOut: readonly Axiom[];
}

/** What other programs know without a frame. They refuse any other name that has none. */
const NEEDS_NO_FRAME: Readonly<Partial<Record<EntityKind, readonly Iri[]>>> = {
  Class: [owl('Thing'), owl('Nothing')],
  AnnotationProperty: [
    ...['label', 'comment', 'seeAlso', 'isDefinedBy'].map((name) => rdfs(name)),
    owl('deprecated'),
    owl('versionInfo'),
  ],
  Datatype: [rdfs('Literal'), rdf('PlainLiteral')],
};

const needsFrame = (kind: EntityKind, iri: Iri) =>
  !NEEDS_NO_FRAME[kind]?.includes(iri) && !(kind === 'Datatype' && iri.startsWith(xsd()));

/** A comma would join two of these into one axiom. */
const ONE_TO_A_KEYWORD: ReadonlySet<string> = new Set(['DisjointUnionOf', 'HasKey', 'SubPropertyChain']);

/** For each term, its frames by kind, each with its entries by keyword. */
type Frames = Map<Term, Map<EntityKind, Map<string, string[]>>>;

function frameOf(frames: Frames, term: Term, kind: EntityKind): Map<string, string[]> {
  const own = frames.get(term) ?? new Map<EntityKind, Map<string, string[]>>();
  const frame = own.get(kind) ?? new Map<string, string[]>();
  frames.set(term, own.set(kind, frame));
  return frame;
}

/** An empty frame for each term that is declared or used. */
function framesFor({ axioms, annotations }: Ontology): Frames {
  const frames: Frames = new Map();
  function use(term: Term, kind: EntityKind | undefined) {
    if (isBlank(term)) frameOf(frames, term, 'NamedIndividual');
    else if (isLiteral(term)) {
      if (datatypeOf(term) !== rdf('langString')) use(datatypeOf(term), 'Datatype');
    } else if (kind && needsFrame(kind, term)) frameOf(frames, term, kind);
  }
  function useAnnotation({ property, value, annotations: nested }: Annotation) {
    use(property, 'AnnotationProperty');
    use(value, undefined);
    nested?.forEach(useAnnotation);
  }

  annotations.forEach(useAnnotation);
  for (const axiom of axioms) {
    if (axiom.kind === 'Declaration') frameOf(frames, axiom.iri, axiom.entity);
    else axiom.annotations?.forEach(useAnnotation);
    walk(axiom, (part, sort) => {
      if (typeof part === 'string') use(part, entityKind(sort));
    });
  }
  return frames;
}

/** Where any IRI may stand, other programs take only a full one. */
function nameWriter(prefixes: Prefixes): NameWriter {
  const known = new Map<Iri, string>();
  function spell(iri: Iri) {
    const short = compact(iri, prefixes);
    if (!short || short.endsWith(':')) return writeIri(iri);
    const bare = short.slice(1);
    return short.startsWith(':') && isPlainName(bare) && !isReserved(bare) ? bare : short;
  }
  return (iri, kind) => {
    if (!kind) return writeIri(iri);
    const name = known.get(iri) ?? spell(iri);
    known.set(iri, name);
    return name;
  };
}

/** Only a name has a frame. Protégé's `SuperClassOf:` lets a general axiom stand in that of its superclass. */
function placeOf(axiom: Axiom, write: ExpressionWriter): Entry | undefined {
  const entry = entriesOf(axiom, write).find((each) => 'members' in each || typeof each.subject === 'string');
  if (entry || axiom.kind !== 'SubClassOf' || typeof axiom.sup !== 'string') return entry;
  return { entity: 'Class', subject: axiom.sup, keyword: 'SuperClassOf', text: write.classExpression(axiom.sub) };
}

function writeSection(keyword: string, entries: readonly string[]): string[] {
  const sorted = [...new Set(entries)].sort();
  if (sorted.length < 2 || ONE_TO_A_KEYWORD.has(keyword)) return sorted.map((entry) => `    ${keyword}: ${entry}`);
  return [`    ${keyword}:`, sorted.map((entry) => `        ${entry}`).join(',\n')];
}

function writeFrames(frames: Frames, write: ExpressionWriter): string[] {
  const terms = [...frames.keys()].sort();
  return ENTITY_KINDS.flatMap((kind) =>
    terms.flatMap((term) => {
      const frame = frames.get(term)?.get(kind);
      if (!frame) return [];
      const sections = SECTIONS.flatMap((keyword) => writeSection(keyword, frame.get(keyword) ?? []));
      return [`${FRAMES[kind]}: ${write.term(term, kind)}`, ...sections].join('\n');
    }),
  );
}

/** A sorted document. `borrowedKind` knows the terms of other ontologies, which this one may only annotate. */
export function writeManchester(
  ontology: Ontology,
  given: Prefixes,
  borrowedKind: (iri: Iri) => EntityKind | undefined = () => undefined,
): WrittenManchester {
  const usable = Object.entries({ ...given, ...standardPrefixes })
    .filter(([name, base]) => compact(base, { [name]: base }) && !KEYWORDS.includes(name))
    .sort(([a], [b]) => compareText(a, b));
  const write = new ExpressionWriter(nameWriter(Object.fromEntries(usable)), true);
  const frames = framesFor(ontology);
  const kindsOf = (term: Term) => ENTITY_KINDS.filter((kind) => frames.get(term)?.has(kind));
  const groups = new Set<string>();

  function addEntry({ entity, subject, keyword }: FrameEntry, text: string): boolean {
    if (typeof subject !== 'string') return false;
    const builtIn = () => ENTITY_KINDS.find((kind) => !needsFrame(kind, subject));
    const kind = entity ?? kindsOf(subject)[0] ?? builtIn() ?? borrowedKind(subject);
    if (kind) addTo(frameOf(frames, subject, kind), keyword, text);
    return kind !== undefined;
  }

  function add(axiom: Axiom): boolean {
    if (axiom.kind === 'Declaration') return !axiom.annotations?.length;
    const entry = isWritable(axiom, kindsOf) ? placeOf(axiom, write) : undefined;
    if (!entry) return false;
    const text = write.annotations(axiom.annotations) + entry.text;
    if (!('members' in entry)) return addEntry(entry, text);
    groups.add(`${entry.keyword}: ${text}`);
    return true;
  }

  const leftOut = ontology.axioms.filter((axiom) => !add(axiom));
  const identity = ontology.iri ? [ontology.iri, ...(ontology.version ? [ontology.version] : [])] : [];
  const header = [
    ['Ontology:', ...identity.map(writeIri)].join(' '),
    ...ontology.imports.map((iri) => `Import: ${writeIri(iri)}`).sort(),
    ...writeSection(
      'Annotations',
      ontology.annotations.map((each) => write.annotation(each)),
    ),
  ];
  const blocks = [
    usable.map(([prefix, base]) => `Prefix: ${prefix}: <${safeIri(base)}>`).join('\n'),
    header.join('\n'),
    ...writeFrames(frames, write),
    ...[...groups].sort(),
  ];
  return { text: `${blocks.join('\n\n')}\n`, leftOut };
}
