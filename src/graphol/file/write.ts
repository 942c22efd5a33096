import { compareText, type Iri } from '../../rdf/term';
import { type EddySettings, isTermNode, type Model } from '../model';
import { leftOutOf } from './left-out';
import { type Undrawn, undrawnIn, writeUndrawn } from './undrawn';
import { writeDiagram } from './write-diagram';
import { writeAnnotations } from './write-values';
import { element, plain } from './xml-lines';

const NO_SETTINGS: EddySettings = {
  attributes: { addLabelFromSimpleName: '0', addLabelFromUserInput: '0' },
  datatypes: [],
  languages: [],
  facets: [],
  annotationProperties: [],
};

/** Writes version 3. `leftOut` says, a sentence each, what the format cannot hold. */
export function writeGraphol(model: Model): { text: string; leftOut: string[] } {
  const undrawn = undrawnIn(model);
  const project = element('project', { name: model.name, version: model.version ?? '' }, [
    ...writeOntology(model, undrawn),
    ...plain('diagrams', model.diagrams.flatMap(writeDiagram)),
    ...writeUndrawn(undrawn),
  ]);
  const lines = ['<?xml version="1.0" encoding="UTF-8"?>', ...element('graphol', { version: 3 }, project), ''];
  return { text: lines.join('\n'), leftOut: leftOutOf(model, undrawn) };
}

function writeOntology(model: Model, { listed }: Undrawn): string[] {
  const iri = model.iri ?? 'https://example.org/ontology';
  const { attributes, datatypes, languages, facets, annotationProperties } = model.eddy ?? NO_SETTINGS;
  const list = (plural: string, name: string, items: readonly string[]) =>
    items.length > 0
      ? plain(
          plural,
          items.flatMap((item) => plain(name, item)),
        )
      : [];
  const imports = model.imports.flatMap(({ iri, version = '', location = iri, local }) =>
    element('import', { iri, version, location, isLocal: local ? 1 : 0 }),
  );
  const prefixes = Object.entries(model.prefixes)
    .sort(([a], [b]) => compareText(a, b))
    .flatMap(([name, base]) => plain('prefix', [...plain('value', name), ...plain('namespace', base)]));
  return element('ontology', { iri, lang: model.language, ...attributes }, [
    ...plain('imports', imports),
    ...plain('prefixes', prefixes),
    ...list('datatypes', 'datatype', datatypes),
    ...list('languages', 'language', languages),
    ...list('facets', 'facet', facets),
    ...list('annotationProperties', 'annotationProperty', [
      ...new Set([...annotationProperties, ...Object.keys(listed)]),
    ]),
    ...plain('iris', writeTerms({ ...model, terms: { ...model.terms, ...listed } }, iri)),
  ]);
}

function writeTerms(model: Model, ontology: Iri): string[] {
  const drawn = model.diagrams.flatMap((diagram) => diagram.nodes.filter(isTermNode).map((node) => node.iri));
  return [...new Set([ontology, ...drawn, ...Object.keys(model.terms)])].sort(compareText).flatMap((iri) => {
    const { flags = [], annotations = [] } = model.terms[iri] ?? {};
    return plain('iri', [
      ...plain('value', iri),
      ...flags.flatMap((flag) => element(flag)),
      ...writeAnnotations(iri === ontology ? [...model.annotations, ...annotations] : annotations, iri),
    ]);
  });
}
