import { withRailway } from './bundled';
import { checkProject } from './check/check-project';
import { PREFIXES, textFile } from './files.fixture';
import { moduleGraph } from './modules';
import { openFiles } from './open/open-files';
import { titleOf } from './project';

export const A = 'https://example.org/a#';
export const B = 'https://example.org/b#';
export const RAILWAY_IMPORT = 'owl:imports <https://w3id.org/railgraph/railway>';

const HEAD = `${PREFIXES}@prefix a: <${A}> . @prefix b: <${B}> . @prefix t: <https://cdm.ovh/taf/tafp5#> .\n`;

/** Files by name. Turtle needs no prefixes. */
export const filesOf = (texts) =>
  Object.entries(texts).map(([name, text]) => textFile(name, name.endsWith('.ttl') ? HEAD + text : text));

/** The project of these files with its loaded modules, and a way to find each by its title. */
export async function opened(texts, options = {}) {
  const { project, notes } = await openFiles(filesOf(texts), options);
  return { ...(await viewOf(project)), notes };
}

export async function viewOf(project) {
  const graph = moduleGraph(await withRailway(project.modules));
  return { project, graph, named: (title) => graph.all.find((module) => titleOf(module) === title) };
}

/** The errors and warnings, each as its rule and the end of its focus. */
export async function faultsIn(project, options) {
  const findings = await checkProject(project, options);
  return findings
    .filter(({ severity }) => severity !== 'info')
    .map(({ rule, focus }) => `${rule} ${focus.replace(/^.*[#/]/, '')}`);
}
