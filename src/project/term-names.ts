import type { Model } from '../graphol/model';
import { DATATYPES, labelsOf, lookOf, type NameStyle } from '../graphol/names';
import { entityOf } from '../graphol/terms/usage';
import type { EntityKind } from '../owl/axiom';
import { type KnownTerm, TermNames } from '../owl/manchester/term-names';
import type { Entity } from '../owl/signature';
import { standardPrefixes } from '../rdf/prefixes';
import { type Iri, lexicalOf } from '../rdf/term';
import { owl, rdf, rdfs, xsd } from '../rdf/vocabulary';
import { factsIn, outlineOf, prefixesIn } from './module-content';
import type { ModuleGraph } from './modules';
import type { Module } from './project';

const all = (entity: EntityKind, namespace: (name: string) => Iri, names: string): Entity[] =>
  names.split(' ').map((name) => ({ entity, iri: namespace(name) }));

const BUILT_IN: readonly Entity[] = [
  ...all('Class', owl, 'Thing Nothing'),
  ...all('ObjectProperty', owl, 'topObjectProperty bottomObjectProperty'),
  ...all('DataProperty', owl, 'topDataProperty bottomDataProperty'),
  ...all('AnnotationProperty', rdfs, 'label comment seeAlso isDefinedBy'),
  ...all('AnnotationProperty', owl, 'deprecated versionInfo priorVersion backwardCompatibleWith incompatibleWith'),
  ...all('Datatype', rdf, 'PlainLiteral XMLLiteral langString HTML'),
  ...all('Datatype', xsd, 'gYearMonth gMonth gMonthDay gDay dayTimeDuration yearMonthDuration'),
  ...DATATYPES.map((iri): Entity => ({ entity: 'Datatype', iri })),
];

/** The names that text in a module can use: of its terms, those of its imports, and OWL's own. */
export function termNamesIn(graph: ModuleGraph, module: Module, model: Model, style: NameStyle): TermNames {
  const scope = [...new Set([module, ...graph.scopeOf(module)])];
  const sources = scope.map(factsIn);
  const factsOf = (iri: Iri) => ({ annotations: sources.flatMap((facts) => facts[iri]?.annotations ?? []) });

  const terms = new Map<string, KnownTerm>();
  const own = scope.flatMap((each) => outlineOf(each).terms).map(({ kind, iri }) => ({ entity: entityOf(kind), iri }));
  for (const { entity, iri } of [...own, ...BUILT_IN]) {
    terms.set(entity + iri, { entity, iri, labels: labelsOf(factsOf(iri)).map(lexicalOf) });
  }

  // An import's default prefix is its own affair.
  const imported = scope.toReversed().flatMap((each) => Object.entries(prefixesIn(each)).filter(([name]) => name));
  const prefixes = { ...Object.fromEntries(imported), ...standardPrefixes, ...model.prefixes };
  return new TermNames([...terms.values()], prefixes, lookOf({ ...model, prefixes }, style, factsOf).nameOf);
}
