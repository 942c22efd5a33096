import { SaxesParser } from 'saxes';

/** The same text for two spellings of the same XML content; undefined if it is not well formed. */
export function xmlKey(content: string): string | undefined {
  const parser = new SaxesParser({ xmlns: true, fragment: true });
  const parts: string[] = [];
  parser.on('opentag', ({ uri, local, attributes }) => {
    const stated = Object.values(attributes).filter(({ name }) => !/^xmlns(:|$)/.test(name));
    parts.push(`\0${uri} ${local} ${stated.map((one) => JSON.stringify([one.uri, one.local, one.value])).sort()}\0`);
  });
  parser.on('closetag', () => parts.push('\0/\0'));
  parser.on('text', (text) => parts.push(text));
  parser.on('cdata', (text) => parts.push(text));
  try {
    parser.write(content).close();
    return parts.join('');
  } catch {
    return undefined;
  }
}
