import type { SyntaxNode } from '@lezer/common';
import { closest, distance } from 'fastest-levenshtein';
import { quoted, type Span, TextFault } from './fault';
import { KEYWORDS, OPERATORS } from './keywords';

// The parser only marks where it got stuck. The cause is worked out from the tokens on both sides of that place.

interface Token extends Span {
  readonly text: string;
}

const NEXT_TOKEN = /((?:\s|#[^\n\r]*)*)("(?:[^"\\]|\\.)*"|'(?:[^'\\\n\r]|\\.)*'|<[^\s<>"]*>|[^\s()[\]{},<>"'#]+|.|$)/sy;

const CLOSING: Readonly<Record<string, string>> = { '(': ')', '[': ']', '{': '}' };

const NOT_CLOSED: ReadonlyMap<string, string> = new Map([
  ['"', 'A text in double quotes is not closed.'],
  ["'", 'A label in single quotes is not closed.'],
]);

const expecting = (what: string, tokens: string) => tokens.split(' ').map((token) => [token, what] as const);

/** What must follow a token. */
const EXPECTED: ReadonlyMap<string, string> = new Map([
  ...expecting('a class or a datatype', 'some only'),
  ...expecting('a name or an expression', 'and or not that ('),
  ...expecting('a whole number', 'min max exactly'),
  ...expecting('an individual or a value', 'value {'),
  ...expecting('a property', 'inverse o'),
  ...expecting('a value', '< <= > >= ≤ ≥'),
  ...expecting('a facet, such as “>= 1”', '['),
  ...expecting('a datatype', '^^'),
  ...expecting('a further entry', ','),
  ...expecting('a prefix, such as “ex:”', 'Prefix:'),
]);

/** What must follow a name, by the rule that it is in. */
const EXPECTED_IN: ReadonlyMap<string, string> = new Map([
  ['Prefix', 'an IRI in angle brackets'],
  ['Annotation', 'a value'],
  ['Facet', 'a value'],
  ['Fact', 'an individual or a value'],
  ['Chain', '“o” and a further property'],
]);

function tokenAt(text: string, offset: number): Token {
  NEXT_TOKEN.lastIndex = offset;
  const [, space = '', token = ''] = NEXT_TOKEN.exec(text) ?? [];
  const from = offset + space.length;
  return { from, to: from + token.length, text: token };
}

/** The last token before the error, and the brackets that are open there. */
function contextOf(text: string, error: SyntaxNode): { last: SyntaxNode | undefined; open: Token[] } {
  let root = error;
  while (root.parent) root = root.parent;

  let last: SyntaxNode | undefined;
  const open: Token[] = [];
  for (const cursor = root.cursor(); cursor.next() && !cursor.type.isError; ) {
    const { name, from, to, node } = cursor;
    if (name === 'Comment' || node.firstChild) continue;
    last = node;
    if (Object.hasOwn(CLOSING, name)) open.push({ from, to, text: text.slice(from, to) });
    else if (Object.values(CLOSING).includes(name)) open.pop();
  }
  return { last, open };
}

const isKeyword = (text: string) => text.endsWith(':') && KEYWORDS.includes(text.slice(0, -1));

/** A word that was surely meant as a keyword or an operator. */
function misspelling(token: Token): TextFault | undefined {
  const { text } = token;
  const [, word = '', rest] = /^([A-Za-z]+)(:.*)?$/.exec(text) ?? [];
  if (KEYWORDS.includes(word) && rest !== ':') {
    return new TextFault(`Write ${quoted(`${word}:`)} with a colon, and a space after it.`, token);
  }
  if (rest === ':' && !KEYWORDS.includes(word)) {
    const nearest = closest(word, KEYWORDS);
    const hint = distance(word.toLowerCase(), nearest.toLowerCase()) <= 3 ? ` Did you mean “${nearest}:”?` : '';
    return new TextFault(`Manchester syntax has no keyword ${quoted(text)}.${hint}`, token);
  }
  const operator = OPERATORS.find(
    (each) => each !== text && each.length > 1 && each.toLowerCase() === text.toLowerCase(),
  );
  return operator ? new TextFault(`Write ${quoted(text)} as “${operator}”.`, token) : undefined;
}

/** What the rule of the last token still needs, if the error cuts it short. */
function expectedAfter(last: SyntaxNode, text: string): string | undefined {
  if (last.parent?.name !== 'Name' && EXPECTED.has(text)) return EXPECTED.get(text);
  if (last.name === 'Keyword') return 'a name or an expression';

  let operand = last;
  while (operand.parent && /^(Name|Inverse)$/.test(operand.parent.name)) operand = operand.parent;
  const rule = operand.parent;
  const isFirst = !operand.prevSibling || /^(Keyword|Operator|Annotations)$/.test(operand.prevSibling.name);
  const isWholeChain = rule?.name === 'Chain' && operand.prevSibling?.name === 'Operator';
  return rule && isFirst && !isWholeChain ? EXPECTED_IN.get(rule.name) : undefined;
}

/** Says in words why the parser stopped at this, its first error. */
export function syntaxFault(text: string, error: SyntaxNode): TextFault {
  const { last, open } = contextOf(text, error);
  const found = tokenAt(text, last?.to ?? 0);
  const before = last && { from: last.from, to: last.to, text: text.slice(last.from, last.to) };

  const notClosed = NOT_CLOSED.get(found.text);
  if (notClosed) return new TextFault(notClosed, found);
  if (found.text === '<') return new TextFault('An IRI must end with “>”, and cannot hold spaces.', found);
  if (last?.name === 'String' && /[\n\r]/.test(before?.text ?? '') && /\S/.test(text.charAt(last.to))) {
    return new TextFault('A text starts here and runs over several lines. Is its closing quote missing?', last);
  }

  const followsBadKeyword = before?.text.endsWith(':') && last?.parent?.name === 'Name';
  const misspelt = (followsBadKeyword && before && misspelling(before)) || misspelling(found);
  const expected = last && before && expectedAfter(last, before.text);
  if (misspelt && !expected) return misspelt;

  if (!before) {
    const reason = found.text ? `It cannot start with ${quoted(found.text)}.` : 'Type a name or an expression.';
    return new TextFault(reason, found);
  }

  const isCutShort = found.text === '' || isKeyword(found.text);
  if (expected) {
    return isCutShort
      ? new TextFault(`${quoted(before.text)} must be followed by ${expected}.`, before)
      : new TextFault(`Expected ${expected} after ${quoted(before.text)}, but found ${quoted(found.text)}.`, found);
  }

  const bracket = open.at(-1);
  const isClosing = Object.values(CLOSING).includes(found.text);
  if (bracket && (isCutShort || (isClosing && found.text !== CLOSING[bracket.text]))) {
    return new TextFault(`The bracket “${bracket.text}” is not closed.`, bracket);
  }
  if (isClosing && !bracket) return new TextFault(`The bracket “${found.text}” closes nothing.`, found);
  if (found.text === '') {
    return new TextFault(`A keyword such as “SubClassOf” must follow ${quoted(before.text)}.`, before);
  }
  if (isCutShort || !/^[\p{L}\p{N}'<:({]/u.test(found.text) || OPERATORS.includes(found.text)) {
    return new TextFault(`${quoted(found.text)} cannot stand here, after ${quoted(before.text)}.`, found);
  }
  return new TextFault(
    `A comma, or a word such as “and” or “some”, is missing between ${quoted(before.text)} and ${quoted(found.text)}.`,
    found,
  );
}
