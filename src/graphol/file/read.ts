import type { Annotation } from '../../owl/axiom';
import { ReadError } from '../../rdf/read-error';
import type { Iri } from '../../rdf/term';
import { readXml, type XmlElement } from '../../rdf/xml';
import { resolveName } from '../iri';
import { FLAGS, type Import, type Model, type TermFacts } from '../model';
import { present } from '../optional';
import { child, descend, type Resolve, readAnnotations, readLiteral, required, textOf } from './elements';
import { type Dialect, readDiagrams } from './read-diagrams';
import { readVersion2 } from './read-version-2';
import { withUndrawn } from './undrawn';

/** Reads versions 2 and 3 of Eddy's format. Relative IRIs are resolved. */
export function readGraphol(text: string): Model {
  const root = readXml(text);
  if (root.name !== 'graphol') throw new ReadError(`Its root is <${root.name}>, not <graphol>.`, root.line);
  const { version = child(root, 'project') ? '3' : '1' } = root.attributes;
  if (version === '3') return readVersion3(required(root, 'project'));
  if (version === '2') return readVersion2(root);
  throw new ReadError(
    version === '1' || version === '0'
      ? 'This is one diagram of a version 1 GRAPHOL project. To convert it, copy the project’s whole folder, open the copy in Eddy and save it, then open the .graphol file that Eddy writes.'
      : `This is GRAPHOL version ${version}; Railgraph reads versions 2 and 3.`,
    root.line,
  );
}

function readVersion3(project: XmlElement): Model {
  const ontology = required(project, 'ontology');
  const { iri: given, lang, ...attributes } = ontology.attributes;
  if (!given?.trim()) throw new ReadError('<ontology> has no iri.', ontology.line);
  const prefixes = Object.fromEntries(
    descend(ontology, 'prefixes', 'prefix').map((prefix) => [textOf(prefix, 'value'), textOf(prefix, 'namespace')]),
  );
  const iri = resolveName(given.trim(), { prefixes });
  const resolve: Resolve = (text) => (text === given ? iri : resolveName(text, { iri, prefixes }));
  const terms = readTerms(ontology, resolve);
  const diagrams = readDiagrams(project, { resolve, content: contentBy(resolve) });
  const annotations = terms.get(iri)?.annotations ?? [];
  const ownFlags = terms.get(iri)?.flags;
  if (ownFlags) terms.set(iri, { flags: ownFlags });
  else terms.delete(iri);
  const list = (plural: string, name: string) => descend(ontology, plural, name).map(({ text }) => text.trim());
  const model: Model = {
    name: project.attributes.name || 'Untitled',
    iri,
    ...present({ version: project.attributes.version || undefined }),
    language: lang || 'en',
    imports: descend(ontology, 'imports', 'import').map((element) => readImport(element, resolve)),
    annotations,
    prefixes,
    terms: Object.fromEntries(terms),
    diagrams,
    eddy: {
      attributes,
      datatypes: list('datatypes', 'datatype'),
      languages: list('languages', 'language'),
      facets: list('facets', 'facet'),
      annotationProperties: list('annotationProperties', 'annotationProperty'),
    },
  };
  return withUndrawn(model, project);
}

function readImport({ attributes, line }: XmlElement, resolve: Resolve): Import {
  const iri = attributes.iri || attributes.location;
  if (!iri) throw new ReadError('<import> has no iri.', line);
  return {
    iri: resolve(iri),
    ...(attributes.version && { version: attributes.version }),
    ...(attributes.location && attributes.location !== iri && { location: attributes.location }),
    ...(attributes.isLocal === '1' && { local: true }),
  };
}

/** An entry with neither flag nor annotation says nothing, and Eddy lists thousands of those. */
function readTerms(ontology: XmlElement, resolve: Resolve): Map<Iri, TermFacts> {
  const terms = new Map<Iri, TermFacts>();
  for (const entry of descend(ontology, 'iris', 'iri')) {
    if (entry.children.length < 2) continue;
    const iri = resolve(textOf(entry, 'value'));
    const before = terms.get(iri);
    const flags = FLAGS.filter((flag) => child(entry, flag) || before?.flags?.includes(flag));
    const annotations: Annotation[] = [...(before?.annotations ?? []), ...readAnnotations(entry, resolve)];
    if (flags.length + annotations.length > 0) terms.set(iri, present({ flags, annotations }));
  }
  return terms;
}

const contentBy =
  (resolve: Resolve): Dialect['content'] =>
  (element, kind) => {
    if (kind === 'literal') return { kind, value: readLiteral(required(element, 'literal'), resolve) };
    if (kind !== 'facet') return { kind, iri: resolve(required(element, 'iri').text.trim()) };
    const facet = required(element, 'facet');
    const value = readLiteral(child(facet, 'literal'), resolve);
    return { kind, facet: resolve(required(facet, 'constrainingFacet').text.trim()), value };
  };
