import { isEmptyModel } from '../../graphol/model';
import { t } from '../../rail/vocabulary';
import type { Triple } from '../../rdf/term';
import { rdf } from '../../rdf/vocabulary';
import { missingImports } from '../check/imports';
import { isBlankProject, type Project } from '../project';
import { attachmentOf, importKey } from './attachments';
import type { Content, ReadFile } from './content';

const isMessage = ([, predicate, object]: Triple) => predicate === rdf('type') && /[#/]\w*Message$/.test(object);
/** A message names its run, but never holds that run's plan. */
const isPlan = ([, predicate]: Triple) => predicate === t('hasPlannedJourney');

/**
 * Whether the files hold something of a kind that the project has already, so that the user may have meant a new project.
 * Shapes, a missing import and a received message only make sense as additions.
 */
export function overlaps(project: Project, files: readonly ReadFile[]): boolean {
  const missing = new Set(missingImports(project).map(({ iri }) => importKey(iri)));
  const overlapping = (content: Content): boolean => {
    switch (content.kind) {
      case 'project':
        return !isBlankProject(project);
      case 'diagrams':
        return !isEmptyModel(project.model);
      case 'axioms':
        return !isEmptyModel(project.model) && !missing.has(importKey(content.ontology.iri ?? ''));
      case 'ontology': {
        const { iris } = attachmentOf('', content.triples, {});
        return !isEmptyModel(project.model) && !iris.some((iri) => missing.has(importKey(iri)));
      }
      case 'data':
        return project.data.size > 0 && (!content.triples.some(isMessage) || content.triples.some(isPlan));
      case 'exchange':
        return project.data.size > 0;
      case 'shapes':
        return false;
    }
  };
  return files.some(({ contents }) => contents.some(overlapping));
}
