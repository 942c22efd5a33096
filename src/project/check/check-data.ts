import { error, type Finding, warning } from '../../base/finding';
import { pacer } from '../../base/pace';
import { extensionOf } from '../../rail/extension/extension';
import type { Graph } from '../../rdf/graph';
import { isLiteral, type Term } from '../../rdf/term';
import { rdf } from '../../rdf/vocabulary';
import { Budget } from '../../reasoner/budget';
import { judgeData } from '../../reasoner/data/judge-data';
import { withRailway } from '../bundled';
import { moduleGraph } from '../modules';
import { nameIn } from '../names';
import type { Project } from '../project';
import { railGraph } from '../rail-graph';
import { axiomsInData, speaksOwl } from './data-axioms';
import { illTypedFinding, isIllTyped } from './literals';
import { axiomsOf, causeOf } from './ontology';
import { withSampleDays } from './sample-days';
import { unknownTerms } from './unknown-terms';

/** The data against all the modules together. */
export async function checkData(project: Project, signal?: AbortSignal): Promise<Finding[]> {
  if (project.data.size === 0) return [];
  const { data, nameDays } = withSampleDays(project);
  const nameOf = (term: Term) => nameIn([data], term);
  const ownFields = new Set(extensionOf(railGraph(project)).fields.map(({ id }) => id));
  const { inOwl, illTyped, used } = await survey(data, ownFields, signal);
  const stored = data === project.data ? { used } : await survey(project.data, ownFields, signal);
  const graph = moduleGraph(await withRailway(project.modules));
  const modules = graph.inForce;
  const placed = axiomsOf(modules);
  const { clashes, open } = await judgeData(
    {
      ontology: placed.axioms,
      data,
      stated: axiomsInData(data, inOwl, modules),
      illTyped: new Set(illTyped.map(([, literal]) => literal)),
    },
    new Budget(signal),
  );
  return nameDays([
    ...clashes.map(({ individual, axioms }) => ({
      ...error(
        'inconsistent',
        individual ?? project.base,
        `What is said of ${individual ? nameOf(individual) : 'the data'} contradicts the model.`,
      ),
      because: axioms.map((axiom) => causeOf(axiom, placed, nameOf)),
    })),
    ...open.map(({ individual, cause }) =>
      warning('undecided', individual ?? project.base, `The data was not fully checked against the model: ${cause}.`),
    ),
    ...illTyped.map(([subject, literal]) => illTypedFinding(subject, nameOf(subject), literal)),
    ...unknownTerms(stored.used, project, graph),
  ]);
}

/** One pass over the data for its bad literals, its classes and properties, and the subjects that speak OWL themselves. */
async function survey(data: Graph, ownFields: ReadonlySet<Term>, signal?: AbortSignal) {
  const pause = pacer(signal);
  const inOwl: Term[] = [];
  const illTyped: [subject: Term, literal: Term][] = [];
  const used = { classes: new Set<Term>(), properties: new Set<Term>(), values: new Set<Term>() };
  let count = 0;
  for (const [subject, links] of data.nodes()) {
    if (++count % 2000 === 0) await pause();
    for (const [predicate, objects] of links) {
      used.properties.add(predicate);
      const isOwn = ownFields.has(predicate);
      if (predicate === rdf('type')) for (const type of objects) used.classes.add(type);
      for (const object of objects) {
        if (isLiteral(object) && isIllTyped(object)) illTyped.push([subject, object]);
        if (isOwn && !isLiteral(object) && data.outgoing(object).size === 0) used.values.add(object);
      }
    }
    if (speaksOwl(links)) inOwl.push(subject);
  }
  return { inOwl, illTyped: illTyped.sort(), used };
}
