import { error, type Finding, warning } from '../../base/finding';
import { pacer } from '../../base/pace';
import { modelTriples } from '../../graphol/export';
import { isLogical } from '../../owl/axiom';
import { readOntology } from '../../owl/rdf/from-rdf';
import type { Graph } from '../../rdf/graph';
import { isBlank, isLiteral, type Term } from '../../rdf/term';
import { owl, rdf, rdfs } from '../../rdf/vocabulary';
import { Budget } from '../../reasoner/budget';
import { judgeData } from '../../reasoner/data/judge-data';
import { ontologiesFor } from '../bundled';
import { nameIn } from '../names';
import type { Project } from '../project';
import { illTypedFinding, isIllTyped } from './literals';
import { axiomsOf, causeOf } from './ontology';

const SCHEMA = new Set(['subClassOf', 'subPropertyOf', 'domain', 'range'].map((name) => rdfs(name)));
const isOwlType = (type: Term) =>
  isBlank(type) || (type.startsWith(owl()) && type !== owl('NamedIndividual') && type !== owl('Thing'));

/** The data against the project's ontologies. */
export async function checkData(project: Project, signal?: AbortSignal): Promise<Finding[]> {
  const { data } = project;
  if (data.size === 0) return [];
  const nameOf = (term: Term) => nameIn([data], term);
  const { inOwl, illTyped } = await survey(data, signal);
  const ontologies = await ontologiesFor(project);
  const placed = axiomsOf(ontologies);
  const context =
    inOwl.length === 0
      ? []
      : [...modelTriples(ontologies.model), ...ontologies.imports.flatMap(({ triples }) => triples)];
  const stated = readOntology(
    inOwl.flatMap((subject) => data.about(subject)),
    context,
  ).axioms.map(({ axiom }) => axiom);
  const { clashes, open } = await judgeData(
    {
      ontology: placed.axioms,
      data,
      stated: stated.filter(isLogical),
      illTyped: new Set(illTyped.map(([, literal]) => literal)),
    },
    new Budget(signal),
  );
  return [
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
  ];
}

/** One pass over the data for its bad literals, and for the subjects that speak OWL themselves. */
async function survey(data: Graph, signal?: AbortSignal) {
  const pause = pacer(signal);
  const inOwl: Term[] = [];
  const illTyped: [subject: Term, literal: Term][] = [];
  let count = 0;
  for (const [subject, links] of data.nodes()) {
    if (++count % 2000 === 0) await pause();
    let speaksOwl = false;
    for (const [predicate, objects] of links) {
      speaksOwl ||=
        predicate === rdf('type')
          ? objects.some(isOwlType)
          : predicate === rdf('first') || SCHEMA.has(predicate) || predicate.startsWith(owl());
      for (const object of objects) if (isLiteral(object) && isIllTyped(object)) illTyped.push([subject, object]);
    }
    if (speaksOwl) inOwl.push(subject);
  }
  return { inOwl, illTyped: illTyped.sort() };
}
