import { meaningOf } from '../../../graphol/axioms/diagram-axioms';
import { appearancesOn, saidBy } from '../../../graphol/axioms/said';
import { NODE_KINDS } from '../../../graphol/notation/node-kinds';
import { termsOf } from '../../../graphol/terms/usage';
import type { Command, ViewModule } from '../../shell/view-module';
import { currentRoute, navigate } from '../../store/route';
import { bestMatches } from '../../ui/matching';
import { selectionEntries, TIDY } from './commands/menus';
import { createDiagram, modelActions } from './commands/model-actions';
import { pictureActions } from './pictures';
import { Screen } from './screen';
import { goToTerm, paramsOf, termParams } from './session';
import { findTerms, lookFor } from './vocabulary';

export const view: ViewModule = {
  Screen,
  async prepare({ model }, pause) {
    for (const diagram of model.diagrams) {
      meaningOf(diagram);
      appearancesOn(diagram);
      await pause();
    }
    // An opened OWL ontology can have tens of thousands of annotations, which take a task of their own.
    if (model.source) saidBy(model);
    await pause();
  },
  search(text, project) {
    const here = currentRoute().view === 'model';
    const onSelection = here
      ? [TIDY, ...selectionEntries().filter((entry) => typeof entry === 'object' && 'run' in entry)]
      : [];
    const actions = [{ label: 'New diagram', run: createDiagram }, ...modelActions(), ...onSelection];
    const { nameOf } = lookFor(project);
    const commands: Command[] = bestMatches(
      new Map(actions.map((action) => [action.label, action])).values(),
      text,
      ({ label }) => label,
      6,
    ).map((action) => ({ ...action, group: 'Commands' }));
    if (text.trim() === '') return here ? commands : [];
    return [
      ...commands,
      ...bestMatches(project.model.diagrams, text, ({ name }) => name, 5).map(({ id, name }) => ({
        group: 'Diagrams',
        label: name,
        run: () => navigate('model', { diagram: id }),
      })),
      ...findTerms(project, text, 8).map(({ kind, iri }) => ({
        group: 'Terms',
        label: nameOf(iri),
        detail: NODE_KINDS[kind].title,
        run: () => goToTerm(iri),
      })),
    ];
  },
  locate({ rule, origins, focus }, { model }) {
    if (origins?.[0]) return paramsOf(origins[0]);
    if (termsOf(model).some(({ iri }) => iri === focus)) return termParams(model, focus);
    return rule === 'import-missing' || focus === model.iri ? { diagram: currentRoute().params.diagram } : undefined;
  },
  exports: pictureActions,
};
