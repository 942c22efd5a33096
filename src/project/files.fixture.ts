import { openFiles } from './open/open-files';

export const PREFIXES = `@prefix : <https://example.org/t#> . @prefix owl: <http://www.w3.org/2002/07/owl#> .
@prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> . @prefix xsd: <http://www.w3.org/2001/XMLSchema#> . @prefix sh: <http://www.w3.org/ns/shacl#> .
`;

export const textFile = (name, text) => ({ name, bytes: new TextEncoder().encode(text) });

/** A project of Turtle texts, which need not declare the usual prefixes. */
export const projectOf = async (...texts) =>
  (await openFiles(texts.map((text, index) => textFile(`${index}.ttl`, PREFIXES + text)))).project;

export const short = (term) => term.replace('https://example.org/t#', '');

/** The model of the first module. */
export const modelIn = (project) => project.modules[0].model;
