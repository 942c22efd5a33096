import { expand, standardPrefixes } from '../../rdf/prefixes';
import { ReadError } from '../../rdf/read-error';
import { type Iri, literal } from '../../rdf/term';
import { owl, rdfs, xsd } from '../../rdf/vocabulary';
import type { XmlElement } from '../../rdf/xml';
import { resolveName } from '../iri';
import { FLAGS, type Model, type TermFacts, type TermKind } from '../model';
import { present } from '../optional';
import { descend, type Resolve, required, textOf } from './elements';
import { type Dialect, readDiagrams } from './read-diagrams';

/** In version 2 a node's label is its name. Unlike Eddy, this adds no labels and no language of its own. */
export function readVersion2(root: XmlElement): Model {
  const ontology = required(root, 'ontology');
  const { iri, prefixes } = readNamespaces(ontology);
  const resolve: Resolve = (label) => {
    const name = label.replace(/[\r\n]/g, '').trim();
    return resolveName(expand(name, prefixes) ?? name.replace(/^:/, ''), { iri, prefixes });
  };
  return {
    name: textOf(ontology, 'name') || 'Untitled',
    iri,
    ...present({ version: textOf(ontology, 'version') || undefined }),
    language: 'en',
    imports: [],
    annotations: [],
    prefixes,
    terms: readPredicates(root, resolve),
    diagrams: readDiagrams(root, { resolve, content: contentBy(resolve) }),
  };
}

function readNamespaces(ontology: XmlElement): { iri: Iri; prefixes: Record<string, Iri> } {
  const prefixes = new Map(Object.entries(standardPrefixes));
  // Names are joined to a namespace with a hash, unless it ends in a separator.
  const closed = (base: Iri) => (/[#/]$|\/XML\/1998\/namespace$/.test(base) ? base : `${base}#`);
  let iri = textOf(ontology, 'iri');
  if (iri && textOf(ontology, 'prefix')) prefixes.set(textOf(ontology, 'prefix'), closed(iri));
  for (const entry of descend(ontology, 'IRI_prefixes_nodes_dict', 'iri')) {
    const base = entry.attributes.iri_value ?? '';
    for (const { attributes } of descend(entry, 'prefixes', 'prefix')) {
      prefixes.set(attributes.prefix_value ?? '', closed(base));
    }
    const marks = descend(entry, 'properties', 'property');
    if (marks.some(({ attributes }) => attributes.property_value === 'Project_IRI')) iri = base;
  }
  if (!iri) throw new ReadError('<ontology> names no IRI for the project.', ontology.line);
  return { iri, prefixes: Object.fromEntries(prefixes) };
}

function readPredicates(root: XmlElement, resolve: Resolve): Record<Iri, TermFacts> {
  const terms = new Map<Iri, TermFacts>();
  for (const predicate of descend(root, 'predicates', 'predicate')) {
    const iri = resolve(predicate.attributes.name ?? '');
    const before = terms.get(iri);
    const [description, url] = [textOf(predicate, 'description'), textOf(predicate, 'url')];
    const flags = FLAGS.filter((flag) => textOf(predicate, flag) === '1' || before?.flags?.includes(flag));
    const annotations = [
      ...(before?.annotations ?? []),
      ...(description ? [{ property: rdfs('comment'), value: literal(description) }] : []),
      ...(url ? [{ property: rdfs('seeAlso'), value: literal(url, xsd('anyURI')) }] : []),
    ];
    if (flags.length + annotations.length > 0) terms.set(iri, present({ flags, annotations }));
  }
  return Object.fromEntries(terms);
}

const EXTREMES: Partial<Record<`${TermKind} ${string}`, Iri>> = {
  'concept TOP': owl('Thing'),
  'concept BOTTOM': owl('Nothing'),
  'role TOP': owl('topObjectProperty'),
  'role BOTTOM': owl('bottomObjectProperty'),
  'attribute TOP': owl('topDataProperty'),
  'attribute BOTTOM': owl('bottomDataProperty'),
};

const contentBy =
  (resolve: Resolve): Dialect['content'] =>
  (element, kind) => {
    const label = required(element, 'label').text.trim();
    if (kind === 'facet') {
      const [, name, text = ''] = /^(\S+?)\s*\^\^\s*"(.*)"$/s.exec(label) ?? [];
      if (!name) throw new ReadError(`The facet "${label}" is not of the form xsd:facet^^"value".`, element.line);
      return { kind, facet: resolve(name), value: literal(text) };
    }
    const [, text, datatype = ''] = /^"(.*)"\s*\^\^\s*(\S+)$/s.exec(label) ?? [];
    if (text !== undefined) return { kind: 'literal', value: literal(text, resolve(datatype)) };
    return kind === 'literal'
      ? { kind, value: literal(label) }
      : { kind, iri: EXTREMES[`${kind} ${label}`] ?? resolve(label) };
  };
