import { ok } from '../../../base/result';
import { newIndividual } from '../../../project/forms/edits';
import type { Term } from '../../../rdf/term';
import { currentProject, editData } from '../../store/project';
import { navigate } from '../../store/route';

/** Makes a new member of the class, and opens its form. */
export function addIndividual(type: Term): void {
  const { data, base } = currentProject();
  const { individual, add } = newIndividual(data, base, type);
  editData('Add an individual', () => ok({ remove: [], add }));
  navigate('data', { class: type, individual });
}
