import { strFromU8 } from 'fflate';
import { readXml, type XmlElement } from '../../../rdf/xml';

/** The files of an unzipped workbook, by path. */
export type Parts = Record<string, Uint8Array>;

export const columnIndex = (letters: string): number =>
  [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1;

export function elements(parts: Parts, path: string, list?: string): XmlElement[] {
  const part = parts[path];
  const children = part ? readXml(strFromU8(part)).children : [];
  return list ? (children.find(({ name }) => name.endsWith(list))?.children ?? []) : children;
}

export function sheetPaths(parts: Parts): string[] {
  const targets = new Map(
    elements(parts, 'xl/_rels/workbook.xml.rels').map(({ attributes }) => [attributes.Id, attributes.Target]),
  );
  const idOf = ({ attributes }: XmlElement) => Object.entries(attributes).find(([name]) => name.endsWith(':id'))?.[1];
  return elements(parts, 'xl/workbook.xml', 'sheets').map(
    (sheet) => `xl/${targets.get(idOf(sheet))?.replace(/^\/xl\//, '')}`,
  );
}
