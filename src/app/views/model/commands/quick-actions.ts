import type { TermNode } from '../../../../graphol/model';
import type { NamedTerm } from '../../../../graphol/terms/usage';
import type { Action } from '../../../ui/menu';
import { annotationPropertyActions } from './annotation-property-dialogs';
import { figureActions } from './figure-dialog';
import { individualActions } from './individual-dialogs';

/** What can be said of a term in one step. A class's or a property's figures need a node to grow from. */
export function quickActions({ kind, iri }: NamedTerm, node?: TermNode): Action[] {
  if (kind === 'annotation-property') return annotationPropertyActions(iri);
  if (kind === 'individual') return individualActions(iri);
  return node ? figureActions(node) : [];
}
