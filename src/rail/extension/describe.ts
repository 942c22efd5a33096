import { capital } from '../../base/wording';
import { Graph } from '../../rdf/graph';
import type { Iri, Triple } from '../../rdf/term';
import { owl, rdf, rdfs } from '../../rdf/vocabulary';
import { STOCK_TYPES } from '../fleet/stock';
import { KIND_NAMES } from '../states/kinds';
import { RAILWAY_CODES } from './code-lists';
import { describeFields, propertiesAbove, tableFamily } from './describe-fields';
import type { Extension, OwnKind } from './extension';
import { Hierarchy } from './hierarchy';
import { byLabel, definitionOf, distinctLabels, termLabel } from './labels';
import { asChoices, placeInFamily } from './link-ranges';
import { FAMILY_CLASSES, isGeneralTerm, isOwnTerm, isRailwayClass, isRailwayProperty } from './railway-terms';

const PROPERTY_LINKS = [
  ...['domain', 'subPropertyOf'].map((name) => rdfs(name)),
  ...['equivalentProperty', 'inverseOf'].map((name) => owl(name)),
];

function ownProperties(triples: readonly Triple[]): Iri[] {
  const mentioned = triples.flatMap(([subject, predicate, object]) => {
    if (predicate === owl('onProperty')) return [object];
    if (!PROPERTY_LINKS.includes(predicate)) return [];
    return predicate === rdfs('domain') ? [subject] : [subject, object];
  });
  return [...new Set(mentioned)].filter(isOwnTerm).sort();
}

/** The classes that an operator can pick. One that a railway class falls under is only another name for it. */
function describeKinds(ontology: Graph, hierarchy: Hierarchy, classes: readonly Iri[]): OwnKind[] {
  const aboveRailway = new Set(hierarchy.classes.filter(isRailwayClass).flatMap((type) => [...hierarchy.above(type)]));
  const kinds = classes.flatMap((id) => {
    const place = !aboveRailway.has(id) && placeInFamily(hierarchy, id);
    return place ? [{ id, label: termLabel(ontology, id), definition: definitionOf(ontology, id), ...place }] : [];
  });
  const builtIn: Partial<Record<string, readonly string[]>> = { vehicle: Object.keys(STOCK_TYPES), state: KIND_NAMES };
  return [...new Set(kinds.map(({ family }) => tableFamily(family)))]
    .flatMap((table) => {
      const rivals = kinds.filter(({ family }) => tableFamily(family) === table);
      const labels = distinctLabels(rivals, () => true, builtIn[table]);
      return rivals.map((kind) => ({ ...kind, label: labels.get(kind.id) ?? kind.label }));
    })
    .sort(byLabel);
}

function describeCodes(ontology: Graph, hierarchy: Hierarchy, classes: readonly Iri[]): Extension['codes'] {
  return withoutEmpty(
    [...RAILWAY_CODES].map(([list, builtIn]) => {
      const types = [list, ...classes.filter((type) => hierarchy.above(type).has(list))];
      const members = types.flatMap((type) => ontology.subjects(rdf('type'), type)).filter(isOwnTerm);
      const choices = asChoices(ontology, members, builtIn).sort(byLabel);
      return [list, choices.map(({ value, label }) => ({ value, label: capital(label) }))];
    }),
  );
}

const withoutEmpty = <T>(entries: readonly (readonly [Iri, readonly T[]])[]): Record<Iri, readonly T[]> =>
  Object.fromEntries(entries.filter(([, values]) => values.length > 0));

/** What these ontologies add to the railway model. Undefined where that is nothing. */
export function describeExtension(triples: readonly Triple[]): Extension | undefined {
  if (triples.length === 0) return undefined;
  const ontology = Graph.of(triples);
  const hierarchy = new Hierarchy(ontology);
  const above = (type: Iri) => [...hierarchy.above(type)].filter((other) => other !== type);
  const classes = hierarchy.classes.filter((type) => isOwnTerm(type) && above(type).some(isRailwayClass)).sort();
  const extending = new Set(classes);
  const properties = ownProperties(triples);
  const kinds = describeKinds(ontology, hierarchy, classes);
  const withForms = [...Object.values(FAMILY_CLASSES).flat(), ...kinds.map(({ id }) => id)];

  const extension: Extension = {
    superclasses: withoutEmpty(
      classes.map((type) => [
        type,
        above(type)
          .filter((other) => extending.has(other) || isRailwayClass(other))
          .sort(),
      ]),
    ),
    superproperties: withoutEmpty(
      properties.map((property) => {
        const parents = propertiesAbove(ontology, property).filter(isRailwayProperty);
        // General vocabularies tie their terms to each other's, which is no extension.
        return [property, parents.filter((parent) => !isGeneralTerm(property) || !isGeneralTerm(parent)).sort()];
      }),
    ),
    kinds,
    fields: describeFields(ontology, hierarchy, properties, withForms),
    codes: describeCodes(ontology, hierarchy, classes),
  };
  return Object.values(extension).some((part) => Object.keys(part).length > 0) ? extension : undefined;
}
