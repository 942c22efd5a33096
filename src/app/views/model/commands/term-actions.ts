import type { NamedTerm } from '../../../../graphol/terms/usage';
import { isBuiltIn } from '../../../../owl/signature';
import { ownModules, titleOf } from '../../../../project/project';
import { navigate } from '../../../store/route';
import type { Action } from '../../../ui/menu';
import { askToExtend } from '../modules/extend-dialog';
import { askToMove } from '../modules/move-dialog';
import { currentGraph, currentModule } from '../open-module';
import { goToDefinition } from '../session';
import { drawNeighbourhood } from './neighbourhood';

/** What leads from a term to other modules and to the data. The inspector and the menus both read this. */
export function termActions({ kind, iri }: NamedTerm): (Action & { readonly isMain?: boolean })[] {
  if (isBuiltIn(iri)) return [];
  const graph = currentGraph();
  const module = currentModule();
  const owner = (module.kind !== 'bundled' && graph.ownerOf(iri, module)) || module;
  const isExtendable = kind === 'concept' && (module.kind !== 'drawn' || graph.standIns.includes(module));
  const hasOtherModules = ownModules({ modules: graph.all }).some(
    (other) => other !== module && other.kind === 'drawn',
  );
  const actions = [
    isExtendable && { label: 'Extend', isMain: true, run: () => askToExtend(iri, module) },
    owner !== module && { label: `Go to it in ${titleOf(owner)}`, run: () => goToDefinition(iri, module) },
    module.kind === 'drawn' &&
      kind !== 'annotation-property' && {
        label: 'Draw the neighbourhood',
        run: () => drawNeighbourhood({ kind, iri }),
      },
    kind === 'concept' && { label: 'Show its individuals', run: () => navigate('data', { class: iri }) },
    owner === module &&
      module.kind === 'drawn' &&
      hasOtherModules && { label: 'Move to another module…', run: () => askToMove(iri, module) },
  ];
  return actions.filter((action) => action !== false);
}
