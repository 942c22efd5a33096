import { byIdentity } from '../base/memo';
import { byMeaning } from '../graphol/by-meaning';
import { modelTriples } from '../graphol/export';
import { isValidIri, namespaceOf } from '../graphol/iri';
import { type Import, isTermNode, type Model, type TermFacts } from '../graphol/model';
import { termFacts } from '../graphol/terms/facts';
import { termsIn } from '../graphol/terms/imported';
import { type NamedTerm, termsOf } from '../graphol/terms/usage';
import { isBuiltIn } from '../owl/signature';
import type { Prefixes } from '../rdf/prefixes';
import { type Iri, isIri, type Triple } from '../rdf/term';
import { owl, rdf } from '../rdf/vocabulary';
import { attachmentOf, importsIn } from './open/attachments';
import type { Attachment, Module } from './project';

// What one module holds, whatever its kind. The bundled one holds nothing until it is loaded.

export const RAILWAY_IRI = 'https://w3id.org/railgraph/railway';

/** Enough of a module to place it among the others, and quick to work out. */
export interface Outline {
  readonly iri: Iri | undefined;
  /** All the IRIs that it gives itself: that one, its version, and those of further headers in its file. */
  readonly iris: readonly Iri[];
  readonly imports: readonly Import[];
  readonly terms: readonly NamedTerm[];
  /** The IRIs of its terms, and whether it declares each or only uses it. */
  readonly declares: ReadonlyMap<Iri, boolean>;
  /** How many terms it declares in each namespace, the most first. */
  readonly namespaces: ReadonlyMap<Iri, number>;
}

function countNamespaces(declares: Outline['declares']): Outline['namespaces'] {
  const counts = new Map<Iri, number>();
  for (const [iri, isDeclared] of declares) {
    if (isDeclared && !isBuiltIn(iri)) counts.set(namespaceOf(iri), (counts.get(namespaceOf(iri)) ?? 0) + 1);
  }
  return new Map([...counts].sort(([, a], [, b]) => b - a));
}

const typedSubjects = (triples: readonly Triple[]): Iri[] =>
  triples
    .filter(([subject, predicate, object]) => predicate === rdf('type') && object !== owl('Ontology') && isIri(subject))
    .map(([subject]) => subject);

/** A file that several modules were exported to has all their headers. Reading it takes one, and keeps the others. */
function furtherHeaders({ source }: Model): Iri[] {
  if (!source?.header) return [];
  const isHeader = ([, predicate, object]: Triple) => predicate === rdf('type') && object === owl('Ontology');
  if (!source.rest.some(isHeader)) return [];
  const kept = [...source.drawn, ...source.kept].flatMap(({ triples = [] }) => triples);
  return attachmentOf('', [...source.header.triples, ...source.rest, ...kept], {}).iris.filter(
    (iri) => iri !== source.header?.iri && iri !== source.header?.version,
  );
}

const outlineOfModel = byMeaning((model: Model): Outline => {
  const { iri, version, imports, source } = model;
  const terms = termsOf(model);
  const declares = new Map(terms.filter(({ kind }) => kind !== 'annotation-property').map((term) => [term.iri, false]));
  const undeclared = new Set(source?.undeclared.map((entity) => entity.iri));
  for (const node of model.diagrams.flatMap(({ nodes }) => nodes.filter(isTermNode))) {
    if (!undeclared.has(node.iri)) declares.set(node.iri, true);
  }
  for (const { axiom } of source?.kept ?? []) if (axiom.kind === 'Declaration') declares.set(axiom.iri, true);
  for (const subject of typedSubjects(source?.rest ?? [])) declares.set(subject, true);
  const iris = [iri, version, ...furtherHeaders(model)].filter((text) => text !== undefined).filter(isValidIri);
  return { iri, iris, imports, terms, declares, namespaces: countNamespaces(declares) };
});

const termsOfAttachment = byIdentity(({ triples }: Attachment) => termsIn(triples));

const outlineOfAttachment = byIdentity((attachment: Attachment): Outline => {
  const { iris, triples } = attachment;
  const declares = new Map(typedSubjects(triples).map((iri) => [iri, true]));
  return {
    iri: iris[0],
    iris,
    imports: [...new Set(importsIn(triples))].map((iri) => ({ iri })),
    terms: termsOfAttachment(attachment).terms,
    declares,
    namespaces: countNamespaces(declares),
  };
});

const UNLOADED: Attachment = { name: '', iris: [RAILWAY_IRI], prefixes: {}, triples: [] };

export const outlineOf = (module: Module): Outline =>
  module.kind === 'drawn' ? outlineOfModel(module.model) : outlineOfAttachment(module.attachment ?? UNLOADED);

const triplesOfModel = byMeaning(modelTriples);

/** The same list for as long as the module means the same. */
export const triplesOf = (module: Module): readonly Triple[] =>
  module.kind === 'drawn' ? triplesOfModel(module.model) : (module.attachment ?? UNLOADED).triples;

export const prefixesIn = (module: Module): Prefixes =>
  module.kind === 'drawn' ? module.model.prefixes : (module.attachment ?? UNLOADED).prefixes;

/** The labels, other annotations and flags of its terms. */
export const factsIn = (module: Module): Readonly<Record<Iri, TermFacts>> =>
  module.kind === 'drawn' ? termFacts(module.model) : termsOfAttachment(module.attachment ?? UNLOADED).facts;
