import { hash } from '../../base/hash';
import { DEFAULT_BASE } from '../../rdf/collector';
import { resolveIri } from '../../rdf/iri';
import { expand, standardPrefixes } from '../../rdf/prefixes';
import { ReadError } from '../../rdf/read-error';
import { isIri, tagged } from '../../rdf/term';
import { type Call, MAX_DEPTH, type OntologyDocument, ontologyOf, type Tree, typedLiteral } from './tree';

const TOKEN = /\s+|#[^\n\r]*|<[^<>\n]*>|"[^"\\]*(?:\\.[^"\\]*)*"|\^\^|@[\w-]+|[()=]|[^\s()<>="^@]+/sy;

interface Token {
  readonly text: string;
  readonly line: number;
}

function tokensOf(text: string): Token[] {
  const tokens: Token[] = [];
  for (let at = 0, line = 1; at < text.length; at = TOKEN.lastIndex) {
    TOKEN.lastIndex = at;
    const token = TOKEN.exec(text)?.[0];
    if (token === undefined)
      throw new ReadError(text[at] === '"' ? 'A text is not closed.' : `Unexpected "${text[at]}".`, line);
    if (!/^[\s#]/.test(token)) tokens.push({ text: token, line });
    line += token.match(/\r*\n|\r/g)?.length ?? 0;
  }
  return tokens;
}

/** Reads OWL 2 functional-style syntax. */
export function readFunctional(text: string): OntologyDocument {
  const tokens = tokensOf(text);
  const scope = hash(text).slice(0, 8);
  let prefixes = standardPrefixes;
  let base: string | undefined;
  let at = 0;
  const peek = () => tokens[at]?.text;
  function next(wanted?: string): Token {
    const token = tokens[at++];
    if (!token) throw new ReadError('It ends before its last bracket is closed.', tokens.at(-1)?.line);
    if (wanted && token.text !== wanted)
      throw new ReadError(`Expected "${wanted}", but found "${token.text}".`, token.line);
    return token;
  }

  function iri({ text: name, line }: Token): string {
    const full = name.startsWith('<') ? resolveIri(name.slice(1, -1), base ?? DEFAULT_BASE) : expand(name, prefixes);
    if (full !== undefined && isIri(full)) return full;
    throw new ReadError(
      name.includes(':') ? `Undefined prefix "${name.split(':')[0]}:".` : `Unexpected "${name}".`,
      line,
    );
  }

  function tree(depth: number): Tree {
    const token = next();
    if (depth > MAX_DEPTH) throw new ReadError(`Expressions nest over ${MAX_DEPTH} deep.`, token.line);
    if (token.text === '(') return call({ ...token, text: '' }, depth);
    if (/^[A-Za-z]+$/.test(token.text) && next('(')) return call(token, depth);
    if (/^\d+$/.test(token.text)) return Number(token.text);
    if (token.text.startsWith('_:')) return `_:${scope}${hash(token.text)}`;
    if (!token.text.startsWith('"')) return iri(token);
    const body = token.text.slice(1, -1).replace(/\\(["\\])/g, '$1');
    if (peek()?.startsWith('@')) return tagged(body, next().text.slice(1));
    return typedLiteral(body, peek() === '^^' && next() ? iri(next()) : undefined);
  }

  function call({ text: name, line }: Token, depth: number): Call {
    const parts: Tree[] = [];
    while (peek() !== ')') {
      const part = tree(depth + 1);
      if (depth === 0 && typeof part === 'string') base ??= part;
      parts.push(part);
    }
    next();
    return { name, parts, line };
  }

  while (peek() === 'Prefix' && next() && next('(')) {
    const name = next().text.replace(/:$/, '');
    next('=');
    prefixes = { ...prefixes, [name]: iri(next()) };
    next(')');
  }
  base = Object.hasOwn(prefixes, '') ? prefixes[''] : undefined;
  const head = next('Ontology');
  next('(');
  const root = call(head, 0);
  if (peek()) throw new ReadError(`Unexpected "${peek()}" after the ontology's closing bracket.`, next().line);
  return ontologyOf(root, prefixes);
}
