import { counted } from '../../base/wording';
import type { Ontology } from '../../owl/axiom';
import { writeFunctional } from '../../owl/syntax/functional-writer';
import type { TableKind } from '../../rail/exchange/tables/layout';
import type { Graph } from '../../rdf/graph';
import { writeJsonLd } from '../../rdf/jsonld-writer';
import { writeNTriples } from '../../rdf/ntriples-writer';
import type { Prefixes } from '../../rdf/prefixes';
import { writeRdfXml } from '../../rdf/rdfxml-writer';
import { writeTurtle } from '../../rdf/turtle-writer';
import { writeProjectFile } from '../file/write';
import type { Part } from '../formats';
import { moduleGraph } from '../modules';
import { InputError } from '../open/input-error';
import type { Project } from '../project';
import type { Exported } from './exported';
import { graphOf, hasData, modulesIn, prefixesOf, shapesIn } from './parts';

// The writers that `formats.ts` names.

type Writer = (project: Project, part: Part, table?: TableKind) => Exported | Promise<Exported>;

const whole = (content: string): Exported => ({ content, leftOut: [] });

export const writeRailgraphFile: Writer = (project) => whole(writeProjectFile(project));

export const writeNTriplesFile: Writer = (project, part) => whole(writeNTriples(graphOf(project, part)));

export const writeTurtleFile: Writer = (project, part) =>
  whole(writeTurtle(graphOf(project, part), prefixesOf(project, part), { onlyUsedPrefixes: hasData(project, part) }));

export const writeJsonLdFile: Writer = async (project, part) => {
  const layout = hasData(project, part) ? (await import('../../rail/json-layout')).railLayout : {};
  return whole(writeJsonLd(graphOf(project, part), layout, prefixesOf(project, part)));
};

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
  const { railGraph } = await import('../rail-graph');
  const { content, leftOut } = await write(railGraph(project));
  return { content, leftOut: modulesIn(project, part).length > 0 ? [...leftOut, 'the ontology'] : leftOut };
}

export const writeGrapholFile: Writer = async (project, part) => {
  const modules = modulesIn(project, part);
  if (modules.length === 0)
    throw new InputError('GRAPHOL holds only the diagrams of an ontology, and there is none here.');
  const { joinedModel } = await import('./join');
  const joined = await joinedModel(modules, moduleGraph(project.modules));
  const { text, leftOut } = (await import('../../graphol/file/write')).writeGraphol(joined.model);
  const data = hasData(project, part) ? [`${counted(project.data.size, 'triple')} of data`] : [];
  const shapes = shapesIn(project, part).map(({ name }) => name);
  return { content: text, leftOut: [...joined.leftOut, ...leftOut, ...data, ...shapes] };
};

export const writeFunctionalFile: Writer = (project, part) =>
  asAxioms(project, part, (ontology, prefixes) => whole(writeFunctional(ontology, prefixes)));

export const writeOwlXmlFile: Writer = async (project, part) => {
  const { writeOwlXml } = await import('../../owl/syntax/owlxml-writer');
  return asAxioms(project, part, (ontology, prefixes) => whole(writeOwlXml(ontology, prefixes)));
};

export const writeManchesterFile: Writer = async (project, part) => {
  const { exportManchester } = await import('./manchester');
  const written = modulesIn(project, part);
  return asAxioms(project, part, (ontology, prefixes) =>
    exportManchester(ontology, prefixes, written, project.modules),
  );
};

async function asAxioms(
  project: Project,
  part: Part,
  write: (ontology: Ontology, prefixes: Prefixes) => Exported,
): Promise<Exported> {
  const { joinedOntology } = await import('./join');
  const triples = [
    ...(part === 'ontology' ? [] : graphOf(project, 'data').triples()),
    ...shapesIn(project, part).flatMap((shapes) => shapes.triples),
  ];
  const { ontology, leftOut } = await joinedOntology(modulesIn(project, part), moduleGraph(project.modules), triples);
  const written = write(ontology, prefixesOf(project, part));
  return { content: written.content, leftOut: [...leftOut, ...written.leftOut] };
}
