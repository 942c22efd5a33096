import { hash } from '../../base/hash';
import { DEFAULT_BASE } from '../../rdf/collector';
import { isAbsoluteIri, resolveIri } from '../../rdf/iri';
import { expand, standardPrefixes } from '../../rdf/prefixes';
import { ReadError } from '../../rdf/read-error';
import { tagged } from '../../rdf/term';
import { rdf } from '../../rdf/vocabulary';
import type { XmlElement } from '../../rdf/xml';
import { entityKind, type OntologyDocument, ontologyOf, type Tree, typedLiteral } from './tree';

const nameOf = (element: XmlElement) => element.name.slice(element.name.indexOf(':') + 1);

/** Reads OWL/XML; `root` is `text` read as XML. */
export function readOwlXml(text: string, root: XmlElement): OntologyDocument {
  const { ontologyIRI, versionIRI } = root.attributes;
  const base = root.attributes['xml:base'] ?? ontologyIRI ?? DEFAULT_BASE;
  const scope = hash(text).slice(0, 8);
  const declared = root.children.filter((child) => nameOf(child) === 'Prefix');
  const prefixes = {
    ...standardPrefixes,
    ...Object.fromEntries(declared.map(({ attributes }) => [attributes.name ?? '', attributes.IRI ?? ''])),
  };
  // The OWL API, which writes most of these files, shortens an IRI by cutting the base off it, even one that ends in "#".
  const full = (iri: string) =>
    base.endsWith('#') && !isAbsoluteIri(iri) ? base + iri.replace(/^#/, '') : resolveIri(iri, base);
  const abbreviated = (name: string, line: number) => {
    const iri = expand(name.includes(':') ? name : `:${name}`, prefixes);
    if (iri === undefined) throw new ReadError(`Undefined prefix in "${name}".`, line);
    return iri;
  };

  function trees(element: XmlElement): Tree[] {
    const { attributes, children, line } = element;
    const name = nameOf(element);
    const call = (parts: Tree[], as = name) => ({ name: as, parts, line });
    if (entityKind(name)) {
      if (attributes.IRI !== undefined) return [call([full(attributes.IRI)])];
      if (attributes.abbreviatedIRI === undefined) throw new ReadError(`This ${name} has no IRI.`, line);
      return [call([abbreviated(attributes.abbreviatedIRI, line)])];
    }
    switch (name) {
      case 'Prefix':
        return [];
      case 'IRI':
        return [full(element.text.trim())];
      case 'AbbreviatedIRI':
        return [abbreviated(element.text.trim(), line)];
      case 'Import':
        return [call([full(element.text.trim())])];
      case 'AnonymousIndividual':
        return [`_:${scope}${hash(attributes.nodeID ?? '')}`];
      case 'Literal': {
        const [language, datatype] = [attributes['xml:lang'], attributes.datatypeIRI];
        if (language) return [tagged(element.text, language)];
        return [typedLiteral(element.text, datatype === rdf('PlainLiteral') ? undefined : datatype && full(datatype))];
      }
      case 'FacetRestriction':
        return [full(attributes.facet ?? ''), ...children.flatMap(trees)];
      case 'HasKey': {
        const group = (kind: RegExp) => call(children.filter((child) => kind.test(nameOf(child))).flatMap(trees), '');
        const others = children.filter(
          (child) => !/^(ObjectProperty|ObjectInverseOf|DataProperty)$/.test(nameOf(child)),
        );
        return [call([...others.flatMap(trees), group(/^(ObjectProperty|ObjectInverseOf)$/), group(/^DataProperty$/)])];
      }
      default: {
        const count = /^\s*\+?\d+\s*$/.test(attributes.cardinality ?? '') ? [Number(attributes.cardinality)] : [];
        return [call([...count, ...children.flatMap(trees)])];
      }
    }
  }

  const identity = ontologyIRI ? [ontologyIRI, ...(versionIRI ? [versionIRI] : [])].map(full) : [];
  return ontologyOf(
    { name: 'Ontology', line: root.line, parts: [...identity, ...root.children.flatMap(trees)] },
    prefixes,
  );
}
