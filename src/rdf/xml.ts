import { SaxesParser } from 'saxes';
import { ReadError } from './read-error';

export interface XmlElement {
  /** As written, with its prefix if it has one. */
  readonly name: string;
  readonly attributes: Readonly<Record<string, string>>;
  readonly children: XmlElement[];
  /** The element's own text, without its children's. */
  text: string;
  readonly line: number;
}

const MAX_XML_DEPTH = 200;
const MAX_ENTITY_LENGTH = 2000;

/** The document's root element. */
export function readXml(text: string): XmlElement {
  const parser = new SaxesParser();
  const top: XmlElement = { name: '', attributes: {}, children: [], text: '', line: 1 };
  const open = [top];
  const addText = (chunk: string) => {
    (open.at(-1) ?? top).text += chunk;
  };
  parser.on('error', (failure) => {
    const cause = failure.message.replace(/^\d+:\d+: /, '');
    const hint = cause.startsWith('undefined entity')
      ? ' Only entities that the file itself spells out are read, never external ones.'
      : '';
    throw new ReadError(`Not well-formed XML: ${cause}${hint}`, parser.line);
  });
  parser.on('doctype', (doctype) => Object.assign(parser.ENTITIES, internalEntities(doctype, parser.line)));
  parser.on('opentag', ({ name, attributes }) => {
    if (open.length > MAX_XML_DEPTH) throw new ReadError(`Elements nest over ${MAX_XML_DEPTH} deep.`, parser.line);
    const element = { name, attributes, children: [], text: '', line: parser.line };
    open.at(-1)?.children.push(element);
    open.push(element);
  });
  parser.on('closetag', () => void open.pop());
  parser.on('text', addText);
  parser.on('cdata', addText);
  // Blank lines before the declaration are common after pasting, and harmless; moved behind it, they keep line numbers.
  parser.write(text.replace(/^(\s+)(<\?xml\s[^>]*\?>)/, '$2$1')).close();
  const [root] = top.children;
  if (!root) throw new ReadError('It has no XML element.', 1);
  return root;
}

/** Ontologies abbreviate namespaces with entities. External ones are left undefined, so they are never read. */
export function internalEntities(doctype: string, line: number): Record<string, string> {
  const entities = new Map<string, string>();
  for (const [, name = '', , raw = ''] of doctype.matchAll(/<!ENTITY\s+([^\s%]+)\s+(["'])(.*?)\2\s*>/gs)) {
    let length = raw.length;
    const checkLength = () => {
      if (length <= MAX_ENTITY_LENGTH) return;
      throw new ReadError(`The XML entity "${name}" expands to over ${MAX_ENTITY_LENGTH} characters.`, line);
    };
    checkLength();
    const value = raw.replace(/&([^;\s]+);/g, (reference, inner: string) => {
      const expansion = entities.get(inner) ?? reference;
      length += expansion.length;
      checkLength();
      return expansion;
    });
    entities.set(name, value);
  }
  return Object.fromEntries(entities);
}

/** Safe in text and in a quoted attribute. Characters that XML 1.0 cannot hold become U+FFFD. */
export const escapeXml = (text: string): string =>
  text
    .replace(/[^\t\n\r\u0020-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu, '\uFFFD')
    .replace(/[&<>"\r]/g, (character) => XML_ESCAPES[character] ?? character);

/** A parser turns a bare tab or line break in an attribute into a space. */
export const escapeXmlAttribute = (text: string): string =>
  escapeXml(text).replaceAll('\n', '&#10;').replaceAll('\t', '&#9;');

const XML_ESCAPES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', '\r': '&#13;' };
