import { useViewport, ViewportPortal } from '@xyflow/react';
import { type KeyboardEvent, useRef } from 'react';
import { addNode, setContent } from '../../../../graphol/edit/items';
import { type DiagramNode, isTermNode, type NodeContent } from '../../../../graphol/model';
import { plus } from '../../../../graphol/notation/geometry';
import { labelOffsetOf, NODE_KINDS } from '../../../../graphol/notation/node-kinds';
import { showQuantifier, typedQuantifier } from '../../../../graphol/notation/quantifier';
import { retyped } from '../../../../graphol/notation/values';
import { isBuiltIn } from '../../../../owl/signature';
import { localName } from '../../../../rdf/prefixes';
import { lexicalOf } from '../../../../rdf/term';
import { Glyph } from '../../../diagram/marks';
import { type Size, viewBox } from '../../../diagram/viewport';
import { notify } from '../../../store/notices';
import { useDraft } from '../../../ui/drafts';
import { askToRename } from '../commands/term-edits';
import { draw, useEditor } from '../session';
import { type Choice, TermPicker, withLabels } from '../term-picker';
import { camera } from './camera';

export const QUANTIFIER_HINT = 'Type some, only, self, a number, or a range such as 1..3 or 1..*';

/** From the field's middle to the edge of the canvas, or to the palette. */
const CLEARANCE = { width: 165, height: 28 };

/** The field in which a node's name, value or quantifier is typed, in the place of its label. */
export function Naming({
  node,
  isNew,
  size,
}: {
  readonly node: DiagramNode;
  readonly isNew: boolean;
  readonly size: Size;
}) {
  const viewport = useViewport();
  const { zoom } = viewport;
  const done = useRef(false);
  const close = () => {
    done.current = true;
    useEditor.setState({ naming: undefined });
  };
  const put = (content: NodeContent, choice?: Choice) => {
    const title = NODE_KINDS[node.kind].title.toLowerCase();
    const drawn = draw(
      `${isNew ? 'Add' : 'Change'} ${title}`,
      (diagram) => (isNew ? addNode(diagram, content, node) : setContent(diagram, node, content)),
      {
        also: (model) => withLabels(model, [choice]),
      },
    );
    if (drawn) camera.current?.reveal(node);
  };
  function onPick(choice: Choice) {
    if (done.current || !isTermNode(node)) return;
    close();
    if (!choice.everywhere) return put({ kind: node.kind, iri: choice.iri }, choice);
    askToRename(node.iri, choice.iri, choice.typed);
  }
  function onText(text: string): string | undefined {
    if (node.kind === 'literal') put({ kind: node.kind, value: retyped(text, isNew ? undefined : node.value) });
    if (node.kind === 'facet')
      put({ kind: node.kind, facet: node.facet, value: retyped(text, isNew ? undefined : node.value) });
    if ('quantifier' in node) {
      const quantifier = typedQuantifier(text);
      if (!quantifier) {
        notify(`${QUANTIFIER_HINT}.`);
        return `${QUANTIFIER_HINT}.`;
      }
      put({ kind: node.kind, quantifier });
    }
    close();
    return undefined;
  }
  const label = isTermNode(node) ? `${NODE_KINDS[node.kind].title} name` : 'quantifier' in node ? 'How many' : 'Value';
  const shown = 'quantifier' in node ? showQuantifier(node.quantifier) : 'value' in node ? lexicalOf(node.value) : '';
  const draft = useDraft({ label, id: node.id, value: shown, commit: onText });
  function onKeyDown(event: KeyboardEvent<HTMLInputElement>) {
    if (event.key !== 'Enter' && event.key !== 'Escape') return;
    event.stopPropagation();
    if (event.key === 'Escape') draft.drop();
    else if (!draft.commit()) return;
    else if (isNew && !done.current && 'value' in node) onText(shown);
    close();
    camera.current?.focus();
  }
  const [view, wanted] = [viewBox(viewport, size), plus(node, labelOffsetOf(node))];
  const inSight = (axis: 'x' | 'y', side: keyof Size) => {
    const reach = Math.max(0, (size[side] / 2 - CLEARANCE[side]) / zoom);
    return Math.min(view[axis] + reach, Math.max(view[axis] - reach, wanted[axis]));
  };
  const at = { x: inSight('x', 'width'), y: inSight('y', 'height') };
  return (
    <ViewportPortal>
      <div
        className="naming floating row nopan"
        style={{ transform: `translate(${at.x}px, ${at.y}px) scale(${1 / zoom}) translate(-50%, -50%)` }}
      >
        <Glyph kind={node.kind} />
        {isTermNode(node) ? (
          <TermPicker
            autoFocus
            label={label}
            placeholder={label}
            kind={node.kind}
            value={isNew ? '' : localName(node.iri)}
            renames={isNew || isBuiltIn(node.iri) ? undefined : node.iri}
            onPick={onPick}
            onKeyDown={onKeyDown}
            onBlur={close}
          />
        ) : (
          <input
            // biome-ignore lint/a11y/noAutofocus: the field appears because the user asked to type
            autoFocus
            className="input"
            aria-label={label}
            aria-invalid={draft.problem ? true : undefined}
            value={draft.text}
            onFocus={({ target }) => target.select()}
            onChange={({ target }) => draft.type(target.value)}
            onKeyDown={onKeyDown}
            onBlur={() => {
              draft.commit();
              close();
            }}
          />
        )}
      </div>
    </ViewportPortal>
  );
}
