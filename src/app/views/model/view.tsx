import { nextTask } from '../../../base/pace';
import { meaningOf } from '../../../graphol/axioms/diagram-axioms';
import { appearancesOn, saidBy } from '../../../graphol/axioms/said';
import { kindTitle } from '../../../graphol/terms/usage';
import { outlineOf } from '../../../project/module-content';
import { moduleAt, titleOf } from '../../../project/project';
import type { Command, ViewModule } from '../../shell/view-module';
import { currentRoute } from '../../store/route';
import { bestMatches } from '../../ui/matching';
import { selectionEntries, TIDY } from './commands/menus';
import { createDiagram, modelActions } from './commands/model-actions';
import { currentGraph, currentModule, diagramsOf } from './open-module';
import { pictureActions } from './pictures';
import { Screen } from './screen';
import { definitionParams, goToDefinition, goToTerm, IMPORT_MAP, paramsOf, show } from './session';
import { currentLook, findTerms } from './vocabulary';

export const view: ViewModule = {
  Screen,
  async prepare({ modules }, pause) {
    const module = moduleAt(modules, undefined);
    if (module.kind !== 'drawn') return;
    const { model } = module;
    for (const diagram of model.diagrams) {
      meaningOf(diagram);
      appearancesOn(diagram);
      await pause();
    }
    // An opened OWL ontology can have tens of thousands of annotations, which take a task of their own.
    if (model.source) {
      await nextTask();
      saidBy(model);
    }
    await pause();
    for (const each of modules) {
      outlineOf(each);
      await pause();
    }
    // So does the first drawing.
    if (model.source) await nextTask();
  },
  search(text) {
    const here = currentRoute().view === 'model';
    const onSelection = here
      ? [TIDY, ...selectionEntries().filter((entry) => typeof entry === 'object' && 'run' in entry)]
      : [];
    const actions = [{ label: 'New diagram', run: createDiagram }, ...modelActions(), ...onSelection];
    const { nameOf } = currentLook();
    const commands: Command[] = bestMatches(
      new Map(actions.map((action) => [action.label, action])).values(),
      text,
      ({ label }) => label,
      6,
    ).map((action) => ({ ...action, group: 'Commands' }));
    if (text.trim() === '') return here ? commands : [];
    const { all, inForce } = currentGraph();
    const diagrams = all.flatMap((module) => diagramsOf(module).map((diagram) => ({ module, diagram })));
    const isInOpenModule = (iri: string) => here && outlineOf(currentModule()).declares.has(iri);
    return [
      ...commands,
      ...bestMatches(all, text, titleOf, 3).map((module) => ({
        group: 'Modules',
        label: titleOf(module),
        run: () => show({ module: module.id }),
      })),
      ...bestMatches(diagrams, text, ({ diagram }) => diagram.name, 5).map(({ module, diagram }) => ({
        group: 'Diagrams',
        label: diagram.name,
        detail: titleOf(module),
        run: () => show({ module: module.id, diagram: diagram.id }),
      })),
      ...findTerms(inForce, text, 8).map(({ kind, iri }) => ({
        group: 'Terms',
        label: nameOf(iri),
        detail: kindTitle(kind),
        run: () => (isInOpenModule(iri) ? goToTerm(iri) : goToDefinition(iri)),
      })),
    ];
  },
  locate({ module, origins, focus }) {
    if (origins?.[0]) return paramsOf(origins[0]);
    if (module) return { module, page: IMPORT_MAP };
    const { all } = currentGraph();
    if (all.some((each) => outlineOf(each).declares.has(focus))) return definitionParams(focus);
    const whole = all.find((each) => outlineOf(each).iri === focus);
    return whole && { module: whole.id };
  },
  exports: pictureActions,
};
