import type { TreeCursor } from '@lezer/common';
import { MAX_DEPTH } from '../syntax/tree';
import { type Span, TextFault } from './fault';
import { parser } from './manchester.grammar';
import { syntaxFault } from './syntax-fault';

/** The grammar's starting rules. */
export type Top = 'Document' | 'Axiom' | 'Items' | 'Facts' | 'Keys' | 'Chains';

/** A rule of the grammar as it was matched, without its comments and punctuation. */
export interface Syntax extends Span {
  readonly type: string;
  readonly text: string;
  readonly children: readonly Syntax[];
}

const SKIPPED = new Set(['Comment', '(', ')', '[', ']', '{', '}', ',', '^^']);

/** Throws a `TextFault` for bad syntax. */
export function parse(text: string, top: Top): Syntax {
  const tree = parser.configure({ top }).parse(text);

  function convert(cursor: TreeCursor, depth: number): Syntax {
    const { name: type, from, to } = cursor;
    if (cursor.type.isError) throw syntaxFault(text, cursor.node);
    if (depth > MAX_DEPTH) throw new TextFault(`Expressions nest over ${MAX_DEPTH} deep.`, { from, to });

    const children: Syntax[] = [];
    if (cursor.firstChild()) {
      do {
        if (!SKIPPED.has(cursor.name)) children.push(convert(cursor, depth + 1));
      } while (cursor.nextSibling());
      cursor.parent();
    }
    return { type, from, to, text: text.slice(from, to), children };
  }

  return convert(tree.cursor(), 0);
}

export const childrenOf = (node: Syntax, type: string): Syntax[] => node.children.filter((each) => each.type === type);

/** Its children but for keywords, operators and annotations. */
export const operandsOf = (node: Syntax): Syntax[] =>
  node.children.filter(({ type }) => type !== 'Keyword' && type !== 'Operator' && type !== 'Annotations');

/** An operand that the grammar requires. */
export function operandOf(node: Syntax, index = 0): Syntax {
  const operand = operandsOf(node)[index];
  if (!operand) throw new TextFault('It is not complete.', node);
  return operand;
}

/** The keyword that it starts with, without the colon. */
export const keywordOf = (node: Syntax): string => node.children[0]?.text.replace(/:$/, '') ?? '';
