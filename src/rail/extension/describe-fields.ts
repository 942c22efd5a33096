import type { Graph } from '../../rdf/graph';
import { type Iri, lexicalOf, type Term } from '../../rdf/term';
import { owl, rdf, rdfs, xsd } from '../../rdf/vocabulary';
import { dataRange } from './data-ranges';
import type { Family, OwnField, Range } from './extension';
import type { Hierarchy } from './hierarchy';
import { byLabel, definitionOf, distinctLabels, termLabel } from './labels';
import { linkRange, placeInFamily } from './link-ranges';
import { isGeneralTerm, isOwnTerm, isRailwayClass, isRailwayProperty } from './railway-terms';

/** The property and those that it falls under. The walk stops at a term that is built in or general. */
export function propertiesAbove(ontology: Graph, property: Iri): Iri[] {
  const all = new Set([property]);
  for (const each of all) {
    if (!isOwnTerm(each) || (each !== property && isGeneralTerm(each))) continue;
    const parents = [
      ...ontology.objects(each, rdfs('subPropertyOf')),
      ...ontology.objects(each, owl('equivalentProperty')),
      ...ontology.subjects(owl('equivalentProperty'), each),
    ];
    for (const parent of parents) all.add(parent);
  }
  return [...all];
}

const MAXIMA = ['maxCardinality', 'maxQualifiedCardinality', 'cardinality', 'qualifiedCardinality'].map((name) =>
  owl(name),
);
const FILLERS = ['someValuesFrom', 'onClass', 'onDataRange'].map((name) => owl(name));

/** One own property, and what the ontologies say of it. */
class Property {
  private readonly lineage: readonly Iri[];
  private readonly domains: readonly Term[];
  private readonly ranges: readonly Term[];
  private readonly restrictions: readonly Term[];

  constructor(
    private readonly ontology: Graph,
    private readonly hierarchy: Hierarchy,
    private readonly id: Iri,
  ) {
    this.lineage = propertiesAbove(ontology, id);
    const own = this.lineage.filter(isOwnTerm);
    const inverses = own.flatMap((each) => [
      ...ontology.objects(each, owl('inverseOf')),
      ...ontology.subjects(owl('inverseOf'), each),
    ]);
    const ends = (near: Iri, far: Iri) => [
      ...own.flatMap((each) => ontology.objects(each, near)),
      ...inverses.filter((each) => !isRailwayProperty(each)).flatMap((each) => ontology.objects(each, far)),
    ];
    this.domains = ends(rdfs('domain'), rdfs('range')).filter((domain) => domain !== owl('Thing'));
    this.ranges = ends(rdfs('range'), rdfs('domain'));
    this.restrictions = ontology.subjects(owl('onProperty'), id);
  }

  /** Its entries for the classes that it applies to: one for each set of restrictions that some of them have. */
  fields(classes: readonly Iri[]): OwnField[] {
    const groups = new Map<string, { restrictions: Term[]; classes: Iri[] }>();
    for (const type of classes) {
      const restrictions = this.restrictions.filter((each) => this.hierarchy.above(type).has(each));
      if (!this.appliesTo(type, restrictions)) continue;
      const group = groups.get(restrictions.join()) ?? { restrictions, classes: [] };
      group.classes.push(type);
      groups.set(restrictions.join(), group);
    }
    // The least restricted comes first, and stands for the property where no class is known.
    return [...groups.values()]
      .sort((a, b) => a.restrictions.length - b.restrictions.length)
      .map(({ restrictions, classes }) => this.field(restrictions, classes));
  }

  private appliesTo(type: Iri, restrictions: readonly Term[]): boolean {
    const { hierarchy, domains } = this;
    if (restrictions.some((each) => this.maximum(each) === 0 && !this.isQualified(each))) return false;
    const inDomain = domains.length > 0 && domains.every((domain) => hierarchy.fallsUnder(type, domain));
    const reasons = [...(inDomain ? domains : []), ...restrictions.filter((each) => this.maximum(each) !== 0)];
    if (!isGeneralTerm(this.id)) return reasons.length > 0;
    // That every agent has a mailbox, say, does not make one a field of a company.
    const general = [...hierarchy.above(type)].filter((each) => isGeneralTerm(each) && !isRailwayClass(each));
    return reasons.some((reason) => !general.some((each) => hierarchy.fallsUnder(each, reason)));
  }

  private maximum(restriction: Term): number | undefined {
    const [stated] = MAXIMA.flatMap((each) => this.ontology.objects(restriction, each));
    return stated === undefined ? undefined : Number(lexicalOf(stated));
  }

  /** Whether it counts only some of the values that the property takes. */
  private isQualified(restriction: Term): boolean {
    const fillers = FILLERS.flatMap((each) => this.ontology.objects(restriction, each));
    const coversAll = (filler: Term) =>
      [owl('Thing'), rdfs('Literal')].includes(filler) ||
      this.ranges.some((range) => this.hierarchy.fallsUnder(range, filler));
    return this.ranges.length > 0 && !fillers.every(coversAll);
  }

  private is(type: string, among = this.lineage): boolean {
    return among.some((each) => this.ontology.has(each, rdf('type'), owl(type)));
  }

  private range(restrictions: readonly Term[]): Range {
    const { ontology } = this;
    const fillers = (predicates: readonly Iri[]) =>
      restrictions.flatMap((restriction) => predicates.flatMap((each) => ontology.objects(restriction, each)));
    const required = [...fillers([owl('allValuesFrom')]), ...this.ranges];
    const ranges = required.length > 0 ? required : fillers(FILLERS).slice(0, 1);
    // The railway property's own range is not known here, so any value might break it.
    if (ranges.length === 0 && this.lineage.some(isRailwayProperty)) return { type: 'kept' };
    const isDatatype = (range: Term) =>
      range.startsWith(xsd()) ||
      range === rdfs('Literal') ||
      range === rdf('langString') ||
      ontology.has(range, rdf('type'), rdfs('Datatype'));
    const isAttribute =
      this.is('DatatypeProperty') || ranges.some(isDatatype) || (!this.is('ObjectProperty') && ranges.length === 0);
    return isAttribute ? dataRange(ontology, ranges) : linkRange(ontology, this.hierarchy, this.id, ranges);
  }

  private field(restrictions: readonly Term[], classes: readonly Iri[]): OwnField {
    const { ontology, hierarchy, id } = this;
    const range = this.range(restrictions);
    const isKeyOf = (type: Term) => hierarchy.operands(type, owl('hasKey')).join() === id;
    return {
      id,
      label: termLabel(ontology, id),
      definition: definitionOf(ontology, id),
      classes,
      families: [...new Set(classes.flatMap((type) => placeInFamily(hierarchy, type)?.family ?? []))],
      range,
      single:
        range.type === 'flag' ||
        this.is('FunctionalProperty') ||
        restrictions.some((each) => this.maximum(each) === 1 && !this.isQualified(each)),
      identifies:
        this.is('InverseFunctionalProperty') || classes.some((type) => [...hierarchy.above(type)].some(isKeyOf)),
    };
  }
}

/** Vehicles and load units share a spreadsheet table. */
export const tableFamily = (family: Family): Family => (family === 'unit' ? 'vehicle' : family);

/** The fields that own properties give these classes. */
export function describeFields(
  ontology: Graph,
  hierarchy: Hierarchy,
  properties: readonly Iri[],
  classes: readonly Iri[],
): OwnField[] {
  const entries = properties.map((id) => new Property(ontology, hierarchy, id).fields(classes));
  const items = entries.flatMap(([first, ...others]) =>
    first ? { ...first, tables: [first, ...others].flatMap(({ families }) => families.map(tableFamily)) } : [],
  );
  const labels = distinctLabels(items, (a, b) => a.tables.some((table) => b.tables.includes(table)));
  return entries
    .flat()
    .map((field) => ({ ...field, label: labels.get(field.id) ?? field.label }))
    .sort(byLabel);
}
