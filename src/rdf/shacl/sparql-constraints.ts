import type { Graph } from '../graph';
import { listItems } from '../lists';
import { writeIri } from '../ntriples-writer';
import { localName, type Prefixes, standardPrefixes } from '../prefixes';
import { isBlank, lexicalOf, type Term, type Triple } from '../term';
import { owl, rdf, sh } from '../vocabulary';

/** A query of the shapes graph, ready to run on a focus node. */
export interface SparqlConstraint {
  readonly query: string;
  /** An ASK is put to each value, and must say yes; a SELECT must find nothing. */
  readonly asks: boolean;
  readonly prefixes: Prefixes;
  readonly parameters: ReadonlyMap<string, Term>;
  readonly message: string | undefined;
}

export function constraintAt(
  shapes: Graph,
  node: Term,
  parameters = new Map<string, Term>(),
): SparqlConstraint | undefined {
  const [select, ask] = [shapes.object(node, sh('select')), shapes.object(node, sh('ask'))];
  const [query, message] = [select ?? ask, shapes.object(node, sh('message'))];
  if (!query || lexicalOf(shapes.object(node, sh('deactivated')) ?? '') === 'true') return undefined;
  const holders = new Set(shapes.objects(node, sh('prefixes')));
  for (const holder of holders) for (const imported of shapes.objects(holder, owl('imports'))) holders.add(imported);
  const declared = [...holders]
    .flatMap((holder) => shapes.objects(holder, sh('declare')))
    .map((entry) => [sh('prefix'), sh('namespace')].map((part) => lexicalOf(shapes.object(entry, part) ?? '')));
  const prefixes = { ...standardPrefixes, ...Object.fromEntries(declared) };
  return { query: lexicalOf(query), asks: !select, prefixes, parameters, message: message && lexicalOf(message) };
}

/** Every SPARQL constraint by its node, with `sh:sparql` links for those that a shape gets from a constraint component. */
export function sparqlConstraints(shapes: Graph): { constraints: Map<Term, SparqlConstraint>; links: Triple[] } {
  const constraints = new Map<Term, SparqlConstraint>();
  const links: Triple[] = [];
  const keep = (node: Term, constraint?: SparqlConstraint) => constraint && constraints.set(node, constraint);
  const components = [...shapes.nodes()].filter(([node, own]) => own.has(sh('parameter')) && !node.startsWith(sh()));
  for (const [shape, own] of shapes.nodes()) {
    for (const node of own.get(sh('sparql')) ?? []) keep(node, constraintAt(shapes, node));
    for (const [component, about] of components) {
      const parameters = (about.get(sh('parameter')) ?? []).map((parameter) => {
        const path = shapes.object(parameter, sh('path')) ?? '';
        const optional = lexicalOf(shapes.object(parameter, sh('optional')) ?? '') === 'true';
        return { name: localName(path), values: own.get(path) ?? [], optional };
      });
      const validator =
        shapes.object(component, sh(own.has(sh('path')) ? 'propertyValidator' : 'nodeValidator')) ??
        shapes.object(component, sh('validator'));
      if (!validator || parameters.some(({ values, optional }) => values.length === 0 && !optional)) continue;
      for (let index = 0; index < Math.max(...parameters.map(({ values }) => values.length)); index++) {
        const bound = parameters.flatMap(({ name, values }) =>
          values[0] ? [[name, values[index] ?? values[0]] as const] : [],
        );
        const node = `_:component${links.length}`;
        links.push([shape, sh('sparql'), node]);
        keep(node, constraintAt(shapes, validator, new Map(bound)));
      }
    }
  }
  return { constraints, links };
}

const WRAPPED = {
  inversePath: ['^', ''],
  zeroOrMorePath: ['', '*'],
  oneOrMorePath: ['', '+'],
  zeroOrOnePath: ['', '?'],
};

/** A SHACL path in SPARQL's syntax. */
export function pathText(shapes: Graph, path: Term, name: (iri: Term) => string = writeIri): string {
  if (!isBlank(path)) return name(path);
  const joined = (head: Term | undefined, by: string) =>
    `(${listItems(shapes, head)
      .map((step) => pathText(shapes, step, name))
      .join(by)})`;
  if (shapes.object(path, rdf('first'))) return joined(path, '/');
  for (const [predicate, [before, after]] of Object.entries(WRAPPED)) {
    const inner = shapes.object(path, sh(predicate));
    if (inner) return `(${before}${pathText(shapes, inner, name)}${after})`;
  }
  return joined(shapes.object(path, sh('alternativePath')), '|');
}
