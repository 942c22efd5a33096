import type { Prefixes } from '../../rdf/prefixes';
import { ReadError } from '../../rdf/read-error';
import { isBlank, isIri, isLiteral, lexicalOf, literal, type Term, tagged } from '../../rdf/term';
import { rdf } from '../../rdf/vocabulary';
import type { Annotation, Axiom, EntityKind, Ontology } from '../axiom';
import { type Construct, FIELDS, type Field, type Kind, type Part, type Sort } from '../structure';

/** Functional syntax and OWL/XML are the same tree, spelt differently. A bracketed group has an empty name. */
export interface Call {
  readonly name: string;
  readonly parts: readonly Tree[];
  readonly line: number;
}
export type Tree = Call | Term | number;

export interface OntologyDocument {
  readonly ontology: Ontology;
  readonly prefixes: Prefixes;
}

/** How deep expressions may nest in a file. */
export const MAX_DEPTH = 200;

const ENTITIES: readonly EntityKind[] = [
  'Class',
  'ObjectProperty',
  'DataProperty',
  'AnnotationProperty',
  'Datatype',
  'NamedIndividual',
];
const EXPRESSIONS: Partial<Record<Sort, RegExp>> = {
  Class: /^Object(Intersection|Union|Complement|One)Of$|(ValuesFrom|HasValue|HasSelf|Cardinality)$/,
  Datatype: /^Data(Intersection|Union|Complement|One)Of$|^DatatypeRestriction$/,
  ObjectProperty: /^Object(InverseOf|PropertyChain)$/,
};
const RULES = /^(DLSafeRule|DescriptionGraphRule)$/;

const isCall = (tree: Tree | undefined): tree is Call => typeof tree === 'object';
const isKind = (name: string): name is Kind => Object.hasOwn(FIELDS, name);
export const entityKind = (name: string): EntityKind | undefined => ENTITIES.find((kind) => kind === name);

/** `"text@en"^^rdf:PlainLiteral` is the OWL syntaxes' long way to write `"text"@en`. */
export function typedLiteral(text: string, datatype: string | undefined): Term {
  if (datatype !== rdf('PlainLiteral')) return literal(text, datatype);
  const [, body = text, language] = /^(.*)@([\w-]*)$/s.exec(text) ?? [];
  return language ? tagged(body, language) : literal(body);
}

export function ontologyOf(root: Call, prefixes: Prefixes): OntologyDocument {
  const [iri, version] = root.parts.filter((part) => typeof part === 'string');
  const calls = root.parts.filter(isCall);
  const rule = calls.find((call) => RULES.test(call.name));
  if (rule)
    throw new ReadError(
      'It holds a SWRL rule, which is not OWL 2. Save the file as Turtle or RDF/XML, in which rules are kept.',
      rule.line,
    );
  const ontology = {
    ...(iri && { iri }),
    ...(version && { version }),
    imports: calls.filter((call) => call.name === 'Import').map((call) => term(call.parts[0], 'term', call)),
    annotations: calls.filter((call) => call.name === 'Annotation').map(annotationOf),
    axioms: calls.filter((call) => call.name !== 'Import' && call.name !== 'Annotation').map(axiomOf),
  };
  return { ontology, prefixes };
}

function annotated(call: Call): [{ annotations?: Annotation[] }, Tree[]] {
  const isAnnotation = (part: Tree): part is Call => isCall(part) && part.name === 'Annotation';
  const annotations = call.parts.filter(isAnnotation).map(annotationOf);
  return [annotations.length > 0 ? { annotations } : {}, call.parts.filter((part) => !isAnnotation(part))];
}

function annotationOf(call: Call): Annotation {
  const [own, [property, value]] = annotated(call);
  return { property: term(property, 'AnnotationProperty', call), value: term(value, 'term', call), ...own };
}

function axiomOf(call: Call): Axiom {
  const [own, parts] = annotated(call);
  if (call.name === 'Declaration') {
    const entity = isCall(parts[0]) ? entityKind(parts[0].name) : undefined;
    if (!entity)
      throw new ReadError('A Declaration must name a class, a property, a datatype or an individual.', call.line);
    return { kind: 'Declaration', entity, iri: term(parts[0], entity, call), ...own };
  }
  if (Object.values(EXPRESSIONS).some((kinds) => kinds.test(call.name)))
    throw new ReadError(`${call.name} is not an axiom.`, call.line);
  return { ...construct({ ...call, parts }), ...own } as Axiom;
}

function construct(call: Call): Construct {
  if (!isKind(call.name)) throw new ReadError(`OWL 2 has no "${call.name}".`, call.line);
  const rest = [...call.parts];
  const entries: [string, Part | Part[]][] = [];
  for (const field of FIELDS[call.name]) {
    if (field[2] !== 'optional' || rest.length > 0) entries.push([field[0], take(rest, field, call)]);
  }
  if (rest.length > 0) throw new ReadError(`${call.name} has too many arguments.`, call.line);
  // The table gives each kind exactly the fields of its type.
  return { kind: call.name, ...Object.fromEntries(entries) } as Construct;
}

function take(rest: Tree[], [, sort, arity]: Field, call: Call): Part | Part[] {
  if (arity === 'group') {
    const group = rest.shift();
    if (!isCall(group) || group.name !== '')
      throw new ReadError(`${call.name} needs its properties in brackets.`, call.line);
    return group.parts.map((tree) => part(tree, sort, call));
  }
  if (arity !== 'set' && arity !== 'list') return part(rest.shift(), sort, call);
  const all = rest.splice(0);
  if (all.length === 0) throw new ReadError(`${call.name} has too few arguments.`, call.line);
  if (sort !== 'facet') return all.map((tree) => part(tree, sort, call));
  return all.flatMap((facet, i) =>
    i % 2 ? [] : [{ facet: term(facet, 'term', call), value: term(all[i + 1], 'literal', call) }],
  );
}

function part(tree: Tree | undefined, sort: Sort, parent: Call): Part {
  if (sort === 'number' && typeof tree === 'number') return tree;
  const nested = isCall(tree) && EXPRESSIONS[sort]?.test(tree.name);
  const misplaced =
    nested &&
    (parent.name === 'ObjectInverseOf' ||
      (tree.name === 'ObjectPropertyChain' && parent.name !== 'SubObjectPropertyOf'));
  return nested && !misplaced ? construct(tree) : term(tree, sort, parent);
}

function term(tree: Tree | undefined, sort: Sort, parent: Call): Term {
  if (tree === undefined) throw new ReadError(`${parent.name} has too few arguments.`, parent.line);
  const value = isCall(tree) && entityKind(tree.name) ? tree.parts[0] : tree;
  if (typeof value === 'string' && sort !== 'number') {
    if (sort === 'term' || (sort === 'literal' ? isLiteral(value) : isIri(value))) return value;
    if (sort === 'NamedIndividual' && isBlank(value)) return value;
  }
  const found = isCall(tree) ? tree.name || 'a bracket' : lexicalOf(String(tree));
  const wanted = sort.replace(/\B[A-Z]/g, ' $&').toLowerCase();
  throw new ReadError(
    `${parent.name} has "${found}" in the place of its ${wanted}.`,
    isCall(tree) ? tree.line : parent.line,
  );
}
