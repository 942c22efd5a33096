import { Graph } from '../../rdf/graph';
import { readTurtle } from '../../rdf/turtle-reader';
import { PREFIXES } from '../files.fixture';

/** A graph of Turtle text, which need not declare the usual prefixes. */
export const graphOf = (text) => Graph.of(readTurtle(PREFIXES + text).triples);

export const iri = (name) => `https://example.org/t#${name}`;
