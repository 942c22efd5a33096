import { escapeXml, escapeXmlAttribute } from '../../rdf/xml';

type Attributes = Readonly<Record<string, string | number | undefined>>;

/** An element as lines of text, its children indented by two. */
export function element(name: string, attributes: Attributes = {}, content: string | readonly string[] = []): string[] {
  const given = Object.entries(attributes).filter(([, value]) => value !== undefined);
  const open = `<${name}${given.map(([key, value]) => ` ${key}="${escapeXmlAttribute(String(value))}"`).join('')}`;
  if (content.length === 0) return [`${open}/>`];
  if (typeof content === 'string') return [`${open}>${escapeXml(content)}</${name}>`];
  return [`${open}>`, ...content.map((line) => `  ${line}`), `</${name}>`];
}

/** An element without attributes. */
export const plain = (name: string, content: string | readonly string[]): string[] => element(name, {}, content);
