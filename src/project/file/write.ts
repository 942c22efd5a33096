import { compareText, compareTriples } from '../../rdf/term';
import type { Project, SourceFile } from '../project';
import { FORMAT_VERSION } from './version';

/** Each item of these lists takes one line, so that one edit is a small diff in git. */
const ONE_A_LINE = new Set(['nodes', 'edges', 'data', 'triples', 'rest', 'annotations', 'undeclared', 'drawn', 'kept']);
const LEADING = ['railgraph', 'id', 'name', 'kind'];

/** The `.railgraph` text. Equal projects give equal text, however they came to be. */
export function writeProjectFile(project: Project): string {
  const json = {
    ...project,
    railgraph: FORMAT_VERSION,
    modules: project.modules.map((module) => ({ ...module, file: withoutKey(module.file) })),
    shapes: project.shapes.map((shapes) => ({ ...shapes, file: withoutKey(shapes.file) })),
    dataFile: withoutKey(project.dataFile),
    data: project.data.triples().sort(compareTriples),
  };
  return `${write(json, '')}\n`;
}

/** A key means something only in the browser that gave it. */
const withoutKey = (file: SourceFile | undefined) => file && { ...file, key: undefined };

const rank = (key: string) => (LEADING.includes(key) ? LEADING.indexOf(key) : LEADING.length);

/** Without an indent, on one line. */
function write(value: unknown, indent: string | undefined, flatItems = false): string {
  if (typeof value !== 'object' || value === null) return JSON.stringify(value);
  const inner = indent === undefined ? undefined : `${indent}  `;
  const parts = Array.isArray(value)
    ? value.map((item) => write(item, flatItems ? undefined : inner))
    : Object.entries(value)
        .filter(([, item]) => item !== undefined)
        .sort(([a], [b]) => rank(a) - rank(b) || compareText(a, b))
        .map(([key, item]) => `${JSON.stringify(key)}: ${write(item, inner, ONE_A_LINE.has(key))}`);
  const [open, close] = Array.isArray(value) ? '[]' : '{}';
  if (inner === undefined || parts.length === 0) return `${open}${parts.join(', ')}${close}`;
  return `${open}\n${inner}${parts.join(`,\n${inner}`)}\n${indent}${close}`;
}
