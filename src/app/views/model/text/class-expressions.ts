import type { ClassExpression } from '../../../../owl/axiom';
import { ExpressionWriter } from '../../../../owl/manchester/expression-writer';
import { type Parsed, parseClassExpression } from '../../../../owl/manchester/typed-text';
import { currentNames } from './names';

/** Reads Manchester syntax against the terms of the open module and its imports. */
export const readClassExpression = (text: string, names = currentNames()): Parsed<ClassExpression> =>
  parseClassExpression(text, names);

/** Text that `readClassExpression` reads as the same expression. */
export const printClassExpression = (expression: ClassExpression, names = currentNames()): string =>
  new ExpressionWriter(names.spell).classExpression(expression);
