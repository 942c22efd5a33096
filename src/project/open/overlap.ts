import { t } from '../../rail/vocabulary';
import type { Triple } from '../../rdf/term';
import { rdf } from '../../rdf/vocabulary';
import { isSameOntology, moduleGraph } from '../modules';
import { isBlankProject, type Module, ownModules, type Project, titleOf } from '../project';
import { applyCatalogs } from './catalog';
import type { Content, ReadFile } from './content';
import { modulesAmong } from './new-modules';

const isMessage = ([, predicate, object]: Triple) => predicate === rdf('type') && /[#/]\w*Message$/.test(object);
/** A message names its run, but never holds that run's plan. */
const isPlan = ([, predicate]: Triple) => predicate === t('hasPlannedJourney');

export interface Overlap {
  /** The files hold something of a kind that the project has already, so the user may have meant a new project. */
  readonly overlaps: boolean;
  /** The titles of the open modules that a file is another version of. */
  readonly twins: readonly string[];
  /** The files hold nothing but ontologies and catalogs. */
  readonly onlyModules: boolean;
}

/** Shapes, a catalog, a missing import and a received message only make sense as additions. */
export function overlapOf(project: Project, files: readonly ReadFile[]): Overlap {
  const own = ownModules(project);
  const fresh = modulesAmong(files).map(({ module }, index) => ({ ...module, id: `new ${index}` }));
  const twins = own.filter((known) => fresh.some((module) => isSameOntology(known, module)));
  const together = moduleGraph(applyCatalogs([...project.modules, ...fresh], files, new Map()).modules);
  const wanted = together.all.filter(({ id }) => own.some((known) => known.id === id)).flatMap(together.closureOf);
  const isUnasked = ({ id }: Module) => !wanted.some((module) => module.id === id);
  const overlapping = (content: Content): boolean => {
    if (content.kind === 'project') return !isBlankProject(project);
    if (project.data.size === 0) return false;
    if (content.kind === 'data') return !content.triples.some(isMessage) || content.triples.some(isPlan);
    return content.kind === 'exchange';
  };
  const overlaps =
    twins.length > 0 ||
    (own.length > 0 && fresh.some(isUnasked)) ||
    files.some(({ contents }) => contents.some(overlapping));
  const kinds = files.flatMap(({ contents }) => contents.map(({ kind }) => kind));
  const onlyModules = kinds.every((kind) => ['diagrams', 'axioms', 'ontology', 'catalog'].includes(kind));
  return { overlaps, twins: twins.map(titleOf), onlyModules };
}
