import { counted } from '../../base/wording';
import { modelOntology, modelTriples } from '../../graphol/export';
import { isEmptyModel } from '../../graphol/model';
import { readOntology } from '../../owl/rdf/from-rdf';
import { writeFunctional } from '../../owl/syntax/functional-writer';
import type { TableKind } from '../../rail/exchange/tables/layout';
import { railLayout } from '../../rail/json-layout';
import { railPrefixes } from '../../rail/vocabulary';
import { Graph } from '../../rdf/graph';
import { writeJsonLd } from '../../rdf/jsonld-writer';
import { writeNTriples } from '../../rdf/ntriples-writer';
import { type Prefixes, standardPrefixes } from '../../rdf/prefixes';
import { writeRdfXml } from '../../rdf/rdfxml-writer';
import { writeTurtle } from '../../rdf/turtle-writer';
import { writeProjectFile } from '../file/write';
import { InputError } from '../open/input-error';
import type { Project } from '../project';
import type { Format, Part } from './formats';

export interface Exported {
  readonly content: string | Uint8Array<ArrayBuffer>;
  /** What the format cannot hold. */
  readonly leftOut: readonly string[];
}

/** The same project always gives the same bytes. */
export async function exportProject(
  project: Project,
  format: Format,
  part: Part = 'all',
  table?: TableKind,
): Promise<Exported> {
  const whole = (content: string) => ({ content, leftOut: [] });
  switch (format) {
    case 'railgraph':
      return whole(writeProjectFile(project));
    case 'graphol':
      return asGraphol(project, part);
    case 'ofn':
      return asFunctional(project, part);
    case 'csv':
    case 'xlsx': {
      if (part === 'all' && project.data.size === 0)
        throw new InputError('A spreadsheet holds runs, places, lines and vehicles, and there are none here.');
      const { writeCsvTable, writeWorkbook } = await import('../../rail/exchange/tables/write-tables');
      const { content, leftOut } =
        format === 'csv' ? writeCsvTable(project.data, table) : await writeWorkbook(project.data);
      return { content, leftOut: hasModel(project, part) ? [...leftOut, 'the ontology'] : leftOut };
    }
    case 'nt':
      return whole(writeNTriples(graphOf(project, part)));
    case 'ttl': {
      const onlyUsedPrefixes = hasData(project, part);
      return whole(writeTurtle(graphOf(project, part), prefixesOf(project, part), { onlyUsedPrefixes }));
    }
    case 'jsonld':
      return whole(
        writeJsonLd(graphOf(project, part), hasData(project, part) ? railLayout : {}, prefixesOf(project, part)),
      );
    case 'rdf': {
      const written = writeRdfXml(graphOf(project, part), prefixesOf(project, part));
      if (!written.ok) throw new InputError(written.reason);
      return whole(written.value);
    }
  }
}

const hasModel = ({ model }: Project, part: Part) => part === 'ontology' || (part === 'all' && !isEmptyModel(model));
const hasData = ({ data }: Project, part: Part) => part === 'data' || (part === 'all' && data.size > 0);
const attached = (project: Project, part: Part) => (part === 'all' ? [...project.imports, ...project.shapes] : []);

export function graphOf(project: Project, part: Part): Graph {
  const add = [
    ...(hasModel(project, part) ? modelTriples(project.model) : []),
    ...attached(project, part).flatMap(({ triples }) => triples),
  ];
  return (part === 'ontology' ? Graph.empty : project.data).apply({ remove: [], add });
}

/** The user's own names win, and no namespace gets a second one. */
export function prefixesOf(project: Project, part: Part): Prefixes {
  const offered = [
    hasModel(project, part) ? project.model.prefixes : {},
    part === 'ontology' ? {} : project.prefixes,
    ...attached(project, part).map(({ prefixes }) => prefixes),
    hasData(project, part) ? { ...standardPrefixes, ...railPrefixes, '': project.base } : {},
  ];
  const chosen = new Map<string, string>();
  for (const prefixes of offered) {
    const named = new Set(chosen.values());
    for (const [name, base] of Object.entries(prefixes))
      if (!chosen.has(name) && !named.has(base)) chosen.set(name, base);
  }
  return Object.fromEntries(chosen);
}

async function asGraphol(project: Project, part: Part): Promise<Exported> {
  if (part !== 'ontology' && isEmptyModel(project.model)) {
    throw new InputError('GRAPHOL holds only the diagrams of an ontology, and there is none here.');
  }
  const { text, leftOut } = (await import('../../graphol/file/write')).writeGraphol(project.model);
  const data = hasData(project, part) ? [`${counted(project.data.size, 'triple')} of data`] : [];
  return { content: text, leftOut: [...leftOut, ...data, ...attached(project, part).map(({ name }) => name)] };
}

function asFunctional(project: Project, part: Part): Exported {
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
