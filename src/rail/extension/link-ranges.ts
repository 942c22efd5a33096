import type { Graph } from '../../rdf/graph';
import { type Iri, isIri, type Term } from '../../rdf/term';
import { owl, rdf, skos } from '../../rdf/vocabulary';
import type { Reader } from '../graph/reader';
import type { Choice } from '../states/kinds';
import { RAILWAY_CODES } from './code-lists';
import type { Family, LinkRange } from './extension';
import type { Hierarchy } from './hierarchy';
import { byLabel, distinctLabels, nameInWords, statedLabel, termLabel } from './labels';
import { FAMILIES, FAMILY_CLASSES, isOwnTerm, isRailwayClass } from './railway-terms';

/** The family that a class is of, and its most specific class there. */
export function placeInFamily(hierarchy: Hierarchy, type: Term): { family: Family; base: Iri } | undefined {
  const above = hierarchy.above(type);
  for (const family of FAMILIES) {
    const base = FAMILY_CLASSES[family].find((each) => above.has(each));
    if (base) return { family, base };
  }
  return undefined;
}

export const conceptsIn = (g: Reader, scheme: Term): Term[] => [
  ...g.subjects(skos('inScheme'), scheme),
  ...g.subjects(skos('topConceptOf'), scheme),
  ...g.objects(scheme, skos('hasTopConcept')),
];

/** Individuals as a code list, in the order given. None takes a label of the choices `beside` them. */
export function asChoices(ontology: Graph, individuals: readonly Term[], beside: readonly Choice[] = []): Choice[] {
  const items = [...new Set(individuals)]
    .filter(isIri)
    .map((id) => ({ id, label: statedLabel(ontology, id) ?? nameInWords(id) }));
  const reserved = beside.map(({ label }) => label.toLowerCase());
  const labels = distinctLabels(items, () => true, reserved);
  return items.map(({ id, label }) => ({ value: id, label: labels.get(id) ?? label }));
}

/** The schemes that are the range, that the range restricts its concepts to, or that annotate the property. */
function schemesOf(ontology: Graph, property: Iri, above: readonly Term[]): Iri[] {
  const isScheme = (term: Term) =>
    ontology.has(term, rdf('type'), skos('ConceptScheme')) || conceptsIn(ontology, term).length > 0;
  const restricted = above
    .filter((each) => ontology.has(each, owl('onProperty'), skos('inScheme')))
    .flatMap((restriction) => ontology.objects(restriction, owl('hasValue')));
  const mentioned = ontology.about(property).map(([, , object]) => object);
  return [...new Set([...restricted, ...[...above, ...mentioned].filter(isScheme)])];
}

/** What a link with no range can lead to. */
const NAMED_FAMILIES: readonly Family[] = ['run', 'place', 'vehicle', 'unit', 'company'];

/** The things that a name is enough to make, with their nouns. */
const NOUNS: Partial<Record<Family, string>> = {
  place: 'place',
  company: 'company',
  vehicle: 'vehicle',
  unit: 'load unit',
  type: 'vehicle type',
};

function madeBy(ontology: Graph, hierarchy: Hierarchy, ranges: readonly Term[]): LinkRange['makes'] {
  const type = ranges.find((range) => isIri(range) && ranges.every((other) => hierarchy.fallsUnder(range, other)));
  if (!type) return undefined;
  const family = placeInFamily(hierarchy, type)?.family;
  const noun = family && NOUNS[family];
  if (noun) return { type, family, noun: isOwnTerm(type) ? termLabel(ontology, type) : noun };
  const isRelated = (other: Term) => hierarchy.above(type).has(other) || hierarchy.above(other).has(type);
  const isOfRailway = hierarchy.classes.some((other) => isRailwayClass(other) && isRelated(other));
  return isOwnTerm(type) && !isOfRailway ? { type, noun: termLabel(ontology, type) } : undefined;
}

/** What an object property with all these ranges leads to. */
export function linkRange(ontology: Graph, hierarchy: Hierarchy, property: Iri, stated: readonly Term[]): LinkRange {
  const ranges = stated.filter((range) => range !== owl('Thing'));
  const above = ranges.flatMap((range) => [...hierarchy.above(range)]);
  const list = { type: 'link', classes: [], schemes: [], isCodeList: true } as const;

  const schemes = schemesOf(ontology, property, above);
  if (schemes.length > 0) {
    const concepts = schemes.flatMap((scheme) => conceptsIn(ontology, scheme));
    return { ...list, schemes, choices: asChoices(ontology, concepts).sort(byLabel) };
  }
  if (ranges.length === 0) {
    return { ...list, choices: [], classes: NAMED_FAMILIES.flatMap((each) => FAMILY_CLASSES[each]), isCodeList: false };
  }

  const below = [...new Set([...ranges, ...hierarchy.classes])].filter((type) =>
    ranges.every((range) => hierarchy.fallsUnder(type, range)),
  );
  const listedBy = (type: Term) => hierarchy.operands(type, owl('oneOf'));
  const listed = below.flatMap(listedBy);
  const typed = below.flatMap((type) => ontology.subjects(rdf('type'), type)).filter((each) => !isBuiltInCode(each));
  const enumerations = above.map(listedBy).filter((members) => members.length > 0);
  if (enumerations[0]) {
    const members = [listed, typed].find((each) => each.length > 0) ?? enumerations[0];
    return { ...list, choices: asChoices(ontology, members) };
  }

  const builtIn = ranges.flatMap((range) => RAILWAY_CODES.get(range) ?? []);
  const choices = [...builtIn, ...asChoices(ontology, [...listed, ...typed], builtIn).sort(byLabel)];
  const classes = below.filter(isIri).sort();
  const isCodeList = choices.length > 0 && !classes.some((type) => placeInFamily(hierarchy, type));
  const makes = isCodeList ? undefined : madeBy(ontology, hierarchy, ranges);
  // The range may yet be a scheme, whose concepts are in the data.
  return { ...list, choices, classes, schemes: ranges.filter(isOwnTerm), isCodeList, makes };
}

const isBuiltInCode = (term: Term) => [...RAILWAY_CODES.values()].flat().some(({ value }) => value === term);
