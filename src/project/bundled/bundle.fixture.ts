import { readFileSync } from 'node:fs';
import { Graph } from '../../rdf/graph';
import { localName } from '../../rdf/prefixes';
import { validate } from '../../rdf/shacl/validate';
import { readTurtle } from '../../rdf/turtle-reader';
import { openFiles } from '../open/open-files';

export const textOf = (path) => readFileSync(path, 'utf8');
export const graphOf = (path) => Graph.of(readTurtle(textOf(path)).triples);
export const open = async (path, options = {}) =>
  (await openFiles([{ name: path, bytes: readFileSync(path) }], options)).project;

export const CORRECT_EXAMPLES = ['ontology/examples/freight.ttl', 'ontology/examples/passenger.ttl'];
export const MISTAKES = 'ontology/examples/mistakes.ttl';

const shapes = graphOf('ontology/shapes.ttl');

/** What the bundled shapes find, each under the rule that its shape is named after. */
export const violationsOf = async (data) =>
  (await validate(shapes, data)).map((violation) => ({
    ...violation,
    rule: violation.shape.slice(violation.shape.indexOf('#') + 1).split('.')[0],
    name: localName(violation.focus),
  }));

/** Each rule that is broken, once, with its severity. */
export const rulesOf = (findings) => [...new Set(findings.map(({ severity, rule }) => `${severity} ${rule}`))].sort();
