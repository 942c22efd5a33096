import { resolveIri } from '../../rdf/iri';
import type { XmlElement } from '../../rdf/xml';
import { fileNameIn } from '../modules';
import { type Module, titleOf } from '../project';
import type { CatalogEntry, ReadFile } from './content';

// An OASIS XML catalog, such as the `catalog-v001.xml` in which Protégé notes the file that answers each import.

const localPart = ({ name }: XmlElement) => name.replace(/^.*:/, '');

export const isCatalog = (root: XmlElement): boolean =>
  localPart(root) === 'catalog' && root.children.every((child) => ELEMENTS.test(localPart(child)));

const ELEMENTS = /^(group|uri|uriSuffix|public|system|systemSuffix|nextCatalog|rewrite\w+|delegate\w+)$/;

export function catalogEntries(element: XmlElement, base = ''): CatalogEntry[] {
  const { name, systemId, uri, 'xml:base': ownBase = '' } = element.attributes;
  const folder = base + ownBase.replace(/[^/]*$/, '');
  const iri = name ?? systemId;
  // Protégé marks an IRI that several files of the folder have, and then uses none of them.
  const own = iri && uri && !/^(duplicate|shadowed):/.test(iri) ? [{ iri, location: folder + uri }] : [];
  return [...own, ...element.children.flatMap((child) => catalogEntries(child, folder))];
}

const asUrl = (path: string) => `file:///${path.replaceAll('\\', '/').replace(/^\/+/, '')}`;
const segmentsOf = (url: string) => url.split('/').map(fileNameIn).join('/');

const folderOf = (path: string) =>
  segmentsOf(path.replaceAll('\\', '/'))
    .split('/')
    .slice(0, -1)
    .findLast((segment) => !/^\.*$/.test(segment));

/** A browser does not tell the folder of a file that was chosen by itself. */
const mayBeOneFolder = (a: string, b: string) => !folderOf(a) || !folderOf(b) || folderOf(a) === folderOf(b);

/**
 * Gives each module the IRIs that the catalogs among the files name its file by.
 * `paths` has the path of each module that was opened with them, which tells namesakes in two folders apart.
 */
export function applyCatalogs(
  modules: readonly Module[],
  files: readonly ReadFile[],
  paths: ReadonlyMap<string, string>,
): { modules: readonly Module[]; notes: string[] } {
  let result = modules;
  const notes: string[] = [];
  for (const { name, contents } of files) {
    const entries = contents.flatMap((content) => (content.kind === 'catalog' ? content.entries : []));
    const absent = new Set<string>();
    for (const { iri, location } of entries) {
      const path = segmentsOf(resolveIri(location, asUrl(name)));
      const exact = result.find(({ id }) => paths.has(id) && segmentsOf(asUrl(paths.get(id) ?? '')) === path);
      const namesakes = result.filter(
        ({ id, file }) => file?.name === fileNameIn(location) && mayBeOneFolder(paths.get(id) ?? '', location),
      );
      const [target, rival] = exact ? [exact] : namesakes;
      if (!target) absent.add(folderOf(location) ? location : fileNameIn(location));
      else if (rival)
        notes.push(`${name}: Several open files could be ${location}. Choose one for the import of ${iri}.`);
      else if (!target.aliases?.includes(iri)) {
        if (!exact && folderOf(location))
          notes.push(`${name}: ${titleOf(target)} is taken for ${location}, by its name.`);
        result = result.map((each) => (each === target ? withAlias(each, iri) : each));
      }
    }
    if (absent.size > 0) notes.push(`${name}: It names files that are not open: ${[...absent].join(', ')}.`);
  }
  return { modules: result, notes };
}

export const withAlias = (module: Module, iri: string): Module => ({
  ...module,
  aliases: [...(module.aliases ?? []), iri],
});
