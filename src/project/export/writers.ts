import { counted } from '../../base/wording';
import { modelOntology, modelTriples } from '../../graphol/export';
import { isEmptyModel } from '../../graphol/model';
import { readOntology } from '../../owl/rdf/from-rdf';
import { writeFunctional } from '../../owl/syntax/functional-writer';
import type { TableKind } from '../../rail/exchange/tables/layout';
import { railLayout } from '../../rail/json-layout';
import type { Graph } from '../../rdf/graph';
import { writeJsonLd } from '../../rdf/jsonld-writer';
import { writeNTriples } from '../../rdf/ntriples-writer';
import { writeRdfXml } from '../../rdf/rdfxml-writer';
import { writeTurtle } from '../../rdf/turtle-writer';
import { writeProjectFile } from '../file/write';
import type { Part } from '../formats';
import { InputError } from '../open/input-error';
import type { Project } from '../project';
import { railGraph } from '../rail-graph';
import type { Exported } from './exported';

import { attached, graphOf, hasData, hasModel, prefixesOf } from './parts';

// The writers that `formats.ts` names.

type Writer = (project: Project, part: Part, table?: TableKind) => Exported | Promise<Exported>;

const whole = (content: string): Exported => ({ content, leftOut: [] });

export const writeRailgraphFile: Writer = (project) => whole(writeProjectFile(project));

export const writeNTriplesFile: Writer = (project, part) => whole(writeNTriples(graphOf(project, part)));

export const writeTurtleFile: Writer = (project, part) =>
  whole(writeTurtle(graphOf(project, part), prefixesOf(project, part), { onlyUsedPrefixes: hasData(project, part) }));

export const writeJsonLdFile: Writer = (project, part) =>
  whole(writeJsonLd(graphOf(project, part), hasData(project, part) ? railLayout : {}, prefixesOf(project, part)));

export const writeRdfXmlFile: Writer = (project, part) => {
  const written = writeRdfXml(graphOf(project, part), prefixesOf(project, part));
  if (!written.ok) throw new InputError(written.reason);
  return whole(written.value);
};

export const writeCsvFile: Writer = async (project, part, table) => {
  const { writeCsvTable } = await import('../../rail/exchange/tables/write-tables');
  return asTables(project, part, (graph) => writeCsvTable(graph, table));
};

export const writeWorkbookFile: Writer = async (project, part) =>
  asTables(project, part, (await import('../../rail/exchange/tables/write-tables')).writeWorkbook);

async function asTables(project: Project, part: Part, write: (graph: Graph) => Exported | Promise<Exported>) {
  if (part === 'all' && project.data.size === 0)
    throw new InputError('A spreadsheet holds runs, places, lines and vehicles, and there are none here.');
  const { content, leftOut } = await write(railGraph(project));
  return { content, leftOut: hasModel(project, part) ? [...leftOut, 'the ontology'] : leftOut };
}

export async function writeGrapholFile(project: Project, part: Part): Promise<Exported> {
  if (part !== 'ontology' && isEmptyModel(project.model)) {
    throw new InputError('GRAPHOL holds only the diagrams of an ontology, and there is none here.');
  }
  const { text, leftOut } = (await import('../../graphol/file/write')).writeGraphol(project.model);
  const data = hasData(project, part) ? [`${counted(project.data.size, 'triple')} of data`] : [];
  return { content: text, leftOut: [...leftOut, ...data, ...attached(project, part).map(({ name }) => name)] };
}

export function writeFunctionalFile(project: Project, part: Part): Exported {
  const model = hasModel(project, part) ? project.model : undefined;
  const others = [
    ...(part === 'ontology' ? [] : project.data.triples()),
    ...attached(project, part).flatMap((a) => a.triples),
  ];
  const read = readOntology(others, model && others.length > 0 ? modelTriples(model) : []);
  const ontology = model ? modelOntology(model) : { ...read.header, axioms: [] };
  const axioms = [...ontology.axioms, ...read.axioms.map(({ axiom }) => axiom)];
  const notOwl = read.rest.length + (model?.source?.rest.length ?? 0);
  return {
    content: writeFunctional({ ...ontology, axioms }, prefixesOf(project, part)),
    leftOut: notOwl > 0 ? [`${counted(notOwl, 'triple')} that no OWL axiom states`] : [],
  };
}
