import * as v from 'valibot';
import type { Model } from '../../graphol/model';
import { FIELDS } from '../../owl/structure';
import { isRecord } from '../../rdf/json';
import { WRITABLE } from '../formats';

const text = v.string();
const list = <T extends v.GenericSchema>(item: T) => v.array(item);
const names = v.record(text, text);
export const triples = list(v.strictTuple([text, text, text]));
const point = v.object({ x: v.number(), y: v.number() });
const annotation: v.GenericSchema = v.object({
  property: text,
  value: text,
  annotations: v.optional(list(v.lazy(() => annotation))),
});
const annotations = v.optional(list(annotation));

function isConstruct(value: unknown): boolean {
  if (!isRecord(value)) return false;
  if (value.kind === 'Declaration') return typeof value.iri === 'string' && typeof value.entity === 'string';
  const fields = Object.entries(FIELDS).find(([kind]) => kind === value.kind)?.[1];
  const isPart = (part: unknown) =>
    typeof part === 'string' || typeof part === 'number' || (isRecord(part) && ('facet' in part || isConstruct(part)));
  return !!fields?.every(([name, , arity]) => {
    const part = value[name];
    if (arity === 'optional') return part === undefined || isPart(part);
    return arity ? Array.isArray(part) && part.every(isPart) : isPart(part);
  });
}

const axiom = v.custom(isConstruct, 'This is not an axiom');
const sourced = v.object({ axiom, triples: v.optional(triples), drawnAs: v.optional(list(axiom)) });

const box = { id: text, ...point.entries, width: v.number(), height: v.number(), labelOffset: v.optional(point) };
const node = v.variant('kind', [
  v.object({ ...box, kind: v.picklist(['concept', 'role', 'attribute', 'individual', 'value-domain']), iri: text }),
  v.object({
    ...box,
    kind: v.picklist(['domain-restriction', 'range-restriction']),
    quantifier: v.object({ kind: v.picklist(['exists', 'forall', 'self', 'between', 'exactly']) }),
  }),
  v.object({ ...box, kind: v.literal('literal'), value: text }),
  v.object({ ...box, kind: v.literal('facet'), facet: text, value: text }),
  v.object({
    ...box,
    kind: v.picklist([
      'intersection',
      'union',
      'disjoint-union',
      'complement',
      'enumeration',
      'role-inverse',
      'role-chain',
      'datatype-restriction',
      'has-key',
      'property-assertion',
    ]),
    inputs: v.optional(list(text)),
  }),
]);

const edge = v.object({
  id: text,
  kind: v.picklist(['inclusion', 'equivalence', 'input', 'membership', 'same', 'different']),
  source: text,
  target: text,
  bends: v.optional(list(point)),
  sourceAnchor: v.optional(point),
  targetAnchor: v.optional(point),
  annotations,
});

const model = v.object({
  name: text,
  iri: v.optional(text),
  version: v.optional(text),
  language: text,
  imports: list(v.object({ iri: text })),
  annotations: list(annotation),
  prefixes: names,
  terms: v.record(text, v.object({ flags: v.optional(list(text)), annotations })),
  diagrams: list(v.object({ id: text, name: text, nodes: list(node), edges: list(edge) })),
  source: v.optional(
    v.object({ drawn: list(sourced), kept: list(sourced), rest: triples, undeclared: list(v.object({ iri: text })) }),
  ),
});

const attachment = v.object({ name: text, iris: list(text), prefixes: names, triples });
const settings = { name: text, base: text, zone: text, prefixes: names };

const headOfVersion1 = v.object({ ...settings, model, imports: list(attachment), shapes: list(attachment) });
export type HeadOfVersion1 = v.InferOutput<typeof headOfVersion1>;

const file = v.optional(v.object({ name: text, format: v.picklist(WRITABLE), key: v.optional(text) }));
const moduleFields = {
  id: text,
  name: v.optional(text),
  file,
  aliases: v.optional(list(text)),
  namespace: v.optional(text),
  forAll: v.optional(v.literal(true)),
};
const modules = v.pipe(
  list(
    v.variant('kind', [
      v.object({ ...moduleFields, kind: v.literal('drawn'), model }),
      v.object({ ...moduleFields, kind: v.literal('attached'), attachment }),
      v.object({ id: text, kind: v.literal('bundled') }),
    ]),
  ),
  v.check((all) => new Set(all.map(({ id }) => id)).size === all.length, 'Two modules have one id'),
  v.check((all) => all.some(({ kind }) => kind === 'bundled'), 'The railway model is not among them'),
);
const headOfVersion2 = v.object({
  ...settings,
  modules,
  dataFile: file,
  shapes: list(v.object({ ...attachment.entries, file })),
});

const HEADS: Readonly<Record<number, v.GenericSchema>> = { 1: headOfVersion1, 2: headOfVersion2 };

/** A stored project that does not have the shape of one. */
export class ShapeError extends Error {
  constructor(
    cause: string,
    readonly path: readonly (string | number)[],
  ) {
    super(`The project is damaged at ${path.join('.') || 'its top'}. ${cause}.`);
  }
}

/** Checks without copying, so that fields which the schema does not name are kept. */
export function assertShape(schema: v.GenericSchema, json: unknown, at: readonly string[] = []): void {
  const [issue] = v.safeParse(schema, json, { abortEarly: true }).issues ?? [];
  if (issue) throw new ShapeError(issue.message, [...at, ...(issue.path ?? []).map(({ key }) => key as string)]);
}

export function assertHead(json: unknown, version: number): void {
  const schema = HEADS[version];
  if (!schema) throw new ShapeError(`There is no format ${version}`, ['railgraph']);
  assertShape(schema, json);
}

export function readModel(json: unknown): Model {
  assertShape(model, json);
  return json as Model;
}
