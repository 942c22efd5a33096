import type * as RDF from '@rdfjs/types';
import Validator from 'rdf-validate-shacl';
import ShapesGraph, { type Constraint } from 'rdf-validate-shacl/src/shapes-graph.js';
import type { Severity } from '../../base/finding';
import { datasetOf, rdfjsTerm, termOf } from '../dataset';
import type { Graph } from '../graph';
import { localName } from '../prefixes';
import { type QueryStore, storeOf } from '../sparql/store';
import { lexicalOf, type Term, type Triple } from '../term';
import { owl, sh } from '../vocabulary';
import { runBound } from './prebinding';
import { constraintAt, pathText, type SparqlConstraint, sparqlConstraints } from './sparql-constraints';

export interface Violation {
  readonly focus: Term;
  readonly severity: Severity;
  readonly shape: Term;
  /** In SPARQL's syntax, with local names. */
  readonly path: string | undefined;
  readonly value: Term | undefined;
  readonly message: string;
}

/** SHACL Core through `rdf-validate-shacl`, and SHACL-SPARQL through Oxigraph, which loads only if a shape needs it. */
export async function validate(shapes: Graph, data: Graph): Promise<Violation[]> {
  const { constraints, links } = sparqlConstraints(shapes);
  const all = shapes.triples();
  const targets = all.flatMap(([shape, predicate, node]) => {
    const query = predicate === sh('target') && constraintAt(shapes, node);
    return query ? [{ shape, query }] : [];
  });
  const engine = constraints.size + targets.length > 0 ? await storeOf(data) : undefined;
  const targeted = targets.flatMap(({ shape, query }) =>
    (engine ? solutions(engine, query, new Map()) : []).flatMap((row): Triple[] => {
      const node = row.get('this');
      return node ? [[shape, sh('targetNode'), node]] : [];
    }),
  );
  // The library would fetch imports; the user opens those files instead.
  const prepared = shapes.apply({
    remove: all.filter(([, predicate]) => predicate === owl('imports')),
    add: [...links, ...targeted],
  });
  const validator = new Validator(datasetOf(prepared));
  const bySparql = (_: unknown, focus: RDF.Term, __: unknown, { paramValue, shape }: Constraint) => {
    const constraint = paramValue && constraints.get(termOf(paramValue));
    const path = shapes.object(termOf(shape.shapeNode), sh('path'));
    const values = () => shape.getValueNodes(focus, validator.$data).map(termOf);
    return engine && constraint
      ? breaches(engine, constraint, termOf(focus), path && pathText(shapes, path), values)
      : [];
  };
  validator.validators.set(validator.factory.namedNode(sh('SPARQLConstraintComponent')), {
    nodeValidate: bySparql,
    propertyValidate: bySparql,
  });
  validator.shapesGraph = new ShapesGraph(validator);
  const { results } = await validator.validate(datasetOf(data));
  return results.map(({ focusNode, severity, sourceShape, path, value, message, sourceConstraintComponent }) => ({
    focus: termOf(focusNode),
    severity: severity?.value === sh('Warning') ? 'warning' : severity?.value === sh('Info') ? 'info' : 'error',
    shape: termOf(sourceShape),
    path: path ? pathText(shapes, termOf(path), localName) : undefined,
    value: value ? termOf(value) : undefined,
    message:
      (message.find((text) => 'language' in text && /^(en|$)/.test(text.language)) ?? message[0])?.value ??
      defaultMessage(shapes, termOf(sourceShape), sourceConstraintComponent.value),
  }));
}

/** The library has no words for some components. */
function defaultMessage(shapes: Graph, shape: Term, component: string): string {
  const parameter = localName(component).replace('ConstraintComponent', '');
  const required = shapes.object(shape, sh('class'));
  if (parameter === 'Class' && required) return `Value is not of the class ${localName(required)}`;
  return parameter === 'SPARQL'
    ? 'A query of the shape finds fault with it'
    : `Value breaks the shape’s “${parameter.toLowerCase()}” constraint`;
}

function solutions(
  engine: QueryStore,
  constraint: SparqlConstraint,
  bindings: ReadonlyMap<string, Term>,
  path?: string,
) {
  const result = runBound(engine, constraint, bindings, path);
  if ('boolean' in result) return result.boolean ? [] : [bindings];
  return result.rows.map(
    (row) =>
      new Map([...bindings, ...row.flatMap((term, at) => (term ? [[result.columns[at] ?? '', term] as const] : []))]),
  );
}

function breaches(
  engine: QueryStore,
  constraint: SparqlConstraint,
  focus: Term,
  path: string | undefined,
  values: () => Term[],
) {
  const bound = (...more: [string, Term][]) => new Map([...constraint.parameters, ['this', focus], ...more]);
  const runs = constraint.asks ? values().map((value) => bound(['value', value])) : [bound()];
  return runs
    .flatMap((bindings) => solutions(engine, constraint, bindings, path))
    .map((row) => {
      const [value, ownPath, own] = [row.get('value'), row.get('path'), row.get('message')];
      const message = own
        ? lexicalOf(own)
        : constraint.message?.replace(/\{[$?](\w+)\}/g, (_, name) => lexicalOf(row.get(name) ?? ''));
      return { message, ...(value && { value: rdfjsTerm(value) }), ...(ownPath && { path: rdfjsTerm(ownPath) }) };
    });
}
