import { ok, type Result, refuse } from '../../base/result';
import { counted, listed } from '../../base/wording';
import { renameAll } from '../../graphol/edit/terms';
import { isValidIri, namespaceOf } from '../../graphol/iri';
import { kindTitle } from '../../graphol/terms/usage';
import { isBuiltIn } from '../../owl/signature';
import { railPrefixes } from '../../rail/vocabulary';
import { localName } from '../../rdf/prefixes';
import { datatypeOf, type Iri, isLiteral, lexicalOf, literal, type Term, type Triple } from '../../rdf/term';
import { sh } from '../../rdf/vocabulary';
import { outlineOf } from '../module-content';
import type { ModuleGraph } from '../modules';
import { type Module, type Project, type Shapes, titleOf } from '../project';
import { labelChanges, withFollowedLabels } from './labels';
import type { Plan } from './plan';
import { statedApart } from './stated-apart';
import { mentionsAny, namesAny, triplesNaming, usageIn } from './usage';

type Renaming = ReadonlyMap<Iri, Iri>;

export interface RenamePlan extends Plan {
  /** A new name is taken, so two terms become one. */
  readonly merges: boolean;
  /** The labels that follow the new name, a sentence each. */
  readonly relabelled?: readonly string[];
}

function renamedTriple([subject, predicate, object]: Triple, names: Renaming): Triple {
  const renamed = (term: Term) => {
    const datatype = isLiteral(term) && names.get(datatypeOf(term));
    return datatype ? literal(lexicalOf(term), datatype) : (names.get(term) ?? term);
  };
  return [renamed(subject), renamed(predicate), renamed(object)];
}

const SPARQL_TEXT = new Set(['select', 'ask', 'construct'].map((name) => sh(name)));

/** SPARQL may spell a term through any prefix, so its local name as a whole word counts. */
function hasInSparql({ triples }: Shapes, iris: ReadonlySet<Iri>): boolean {
  const words = triples
    .filter(([, predicate]) => SPARQL_TEXT.has(predicate))
    .flatMap(([, , text]) => lexicalOf(text).match(/(?<=[:#/])[\p{L}\p{N}_-]+/gu) ?? []);
  return [...iris].some((iri) => words.includes(localName(iri)));
}

/** Renames in every drawn module, in the data and in the shapes. `from` is where the user asked for it. */
export function renameEverywhere(project: Project, graph: ModuleGraph, from: Module, names: Renaming): RenamePlan {
  const old = new Set(names.keys());
  const users = graph.inForce.filter((module) => mentionsAny(module, old));
  const inData = triplesNaming(project.data, old);
  const inShapes = project.shapes.filter(({ triples }) => triples.some((triple) => namesAny(triple, old)));
  const renamed: Project = {
    ...project,
    modules: project.modules.map((module) =>
      module.kind === 'drawn' && users.includes(module)
        ? { ...module, model: renameAll(module.model, (iri) => names.get(iri) ?? iri) }
        : module,
    ),
    data: project.data.apply({ remove: inData, add: inData.map((triple) => renamedTriple(triple, names)) }),
    shapes: project.shapes.map((shapes) =>
      inShapes.includes(shapes)
        ? { ...shapes, triples: shapes.triples.map((triple) => renamedTriple(triple, names)) }
        : shapes,
    ),
  };

  const usage = usageIn(project.data, old);
  const effects = [
    ...users
      .filter((module) => module.kind === 'drawn' && module !== from)
      .map((module) => `The module ${titleOf(module)} changes too.`),
    ...(usage ? [`In the data, it reaches ${usage}.`] : []),
    ...inShapes.map(({ name, triples }) => {
      const count = triples.filter((triple) => namesAny(triple, old)).length;
      return `In the shapes of ${name}, it reaches ${counted(count, 'statement')}.`;
    }),
  ];

  const isDefined = (iri: Iri) => isBuiltIn(iri) || graph.inForce.some((module) => outlineOf(module).declares.has(iri));
  const isIndividual = (iri: Iri) => project.data.outgoing(iri).size > 0;
  const taken = [...names].filter(([, iri]) => !old.has(iri) && (isDefined(iri) || isIndividual(iri)));
  const isRailTerm = (iri: Iri) => Object.values(railPrefixes).includes(namespaceOf(iri));
  const railTermsInData = triplesNaming(project.data, new Set([...old].filter(isRailTerm)));
  const cautions = [
    ...(taken.length > 0 ? [mergeCaution(taken)] : []),
    ...users
      .filter(({ kind }) => kind !== 'drawn')
      .map((module) => `${titleOf(module)} is read only, and keeps the old name.`),
    ...project.shapes
      .filter((shapes) => hasInSparql(shapes, old))
      .map(({ name }) => `SPARQL text in ${name} has the old name, and is not rewritten.`),
    ...(railTermsInData.length > 0
      ? ['Journeys, Fleet and Network know the railway’s terms by their present names, and will miss that data.']
      : []),
  ];
  return { project: renamed, effects, cautions, merges: taken.length > 0 };
}

function mergeCaution(taken: readonly (readonly [Iri, Iri])[]): string {
  const names = taken.slice(0, 5).map(([, iri]) => localName(iri));
  const more = taken.length > names.length ? [`${taken.length - names.length} more`] : [];
  return taken.length === 1
    ? `There is a term ${names[0]} already. The two become one, with all that is said of either.`
    : `There are terms ${listed([...names, ...more])} already. Each becomes one with its namesake.`;
}

/** Why the term cannot be renamed, if it cannot. */
export function readOnlyOwner(graph: ModuleGraph, from: Module, iri: Iri): string | undefined {
  if (isBuiltIn(iri)) return `${localName(iri)} is a term of OWL itself, and cannot be renamed.`;
  const owner = graph.ownerOf(iri, from);
  if (!owner || owner.kind === 'drawn') return undefined;
  return `${localName(iri)} belongs to ${titleOf(owner)}, which is read only, so it cannot be renamed.`;
}

/** Why the two cannot become one. Only an individual may share its IRI with a term of another kind. */
export function kindClash(graph: ModuleGraph, from: Iri, to: Iri): string | undefined {
  const terms = graph.inForce.flatMap((module) => outlineOf(module).terms).filter(({ kind }) => kind !== 'individual');
  const [mine = [], theirs = []] = [from, to].map((iri) =>
    terms.filter((term) => term.iri === iri).map(({ kind }) => kind),
  );
  const [kind] = theirs;
  if (!kind || mine.length === 0 || mine.some((each) => theirs.includes(each))) return undefined;
  return `The ${kindTitle(kind).toLowerCase()} ${localName(to)} has that name, and terms of two kinds cannot become one.`;
}

/** `typed` is the new name as the user wrote it. */
export function planRename(
  project: Project,
  graph: ModuleGraph,
  module: Module,
  from: Iri,
  to: Iri,
  typed?: string,
): Result<RenamePlan> {
  if (!isValidIri(to)) return refuse(`“${to}” is not an IRI.`);
  if (from === to) return ok({ project, effects: [], cautions: [], merges: false });
  const fault = readOnlyOwner(graph, module, from);
  if (fault) return refuse(fault);
  const clash = kindClash(graph, from, to) ?? statedApart(graph, from, to);
  if (clash) return refuse(clash);
  const plan = renameEverywhere(project, graph, module, new Map([[from, to]]));
  if (plan.merges || localName(from) === localName(to)) return ok(plan);
  const relabelled: string[] = [];
  const modules = plan.project.modules.map((each) => {
    if (each.kind !== 'drawn') return each;
    const model = withFollowedLabels(each.model, from, to, typed, each.id === graph.ownerOf(from, module)?.id);
    relabelled.push(...labelChanges(each.model, model, to));
    return model === each.model ? each : { ...each, model };
  });
  return ok({ ...plan, relabelled: [...new Set(relabelled)], project: { ...plan.project, modules } });
}
