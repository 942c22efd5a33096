import type { Model } from '../../graphol/model';
import type { Ontology } from '../../owl/axiom';
import type { Source } from '../../rail/exchange/source';
import type { Prefixes } from '../../rdf/prefixes';
import type { Triple } from '../../rdf/term';
import { isWritable, type ReadableFormat } from '../formats';
import { baseName, type Project, type SourceFile } from '../project';

export interface InputFile {
  readonly name: string;
  readonly bytes: Uint8Array;
  /** What the file is for, where the user has said; otherwise its content decides. */
  readonly role?: 'ontology' | 'shapes';
  /** See `SourceFile`. */
  readonly key?: string;
  /** It came with its folder, so the user may not have meant it: if it cannot be used, it is only left out. */
  readonly inFolder?: boolean;
}

/** The file that answers an import. */
export interface CatalogEntry {
  readonly iri: string;
  readonly location: string;
}

/** What a file holds, whatever its format. One file can hold several. */
export type Content =
  | { readonly kind: 'project'; readonly project: Project }
  | { readonly kind: 'exchange'; readonly source: Source; readonly fingerprint: string }
  | { readonly kind: 'catalog'; readonly entries: readonly CatalogEntry[] }
  | { readonly kind: 'diagrams'; readonly model: Model }
  | {
      readonly kind: 'axioms';
      readonly ontology: Ontology;
      readonly prefixes: Prefixes;
      readonly notes?: readonly string[];
      /** The file holds more than was read, so saving over it would lose that. */
      readonly isPartial?: true;
    }
  | {
      readonly kind: 'ontology' | 'data' | 'shapes';
      readonly triples: readonly Triple[];
      readonly prefixes: Prefixes;
    };

export interface ReadFile extends Pick<InputFile, 'name' | 'role' | 'key' | 'inFolder'> {
  /** Undefined for a file that was left out. */
  readonly format: ReadableFormat | undefined;
  readonly contents: readonly Content[];
  /** What the user should know about how it was read. */
  readonly notes: readonly string[];
}

export type ExchangeFile = Extract<Content, { kind: 'exchange' }> & { readonly name: string };

/** The files that need importing, which is more than reading: the user may have to say how. */
export const exchangeFiles = (files: readonly ReadFile[]): ExchangeFile[] =>
  files.flatMap(({ name, contents }) =>
    contents.flatMap((content) => (content.kind === 'exchange' ? [{ ...content, name }] : [])),
  );

export const notesOn = (files: readonly ReadFile[]): string[] =>
  files.flatMap(({ name, notes }) => notes.map((note) => `${name}: ${note}`));

/** Where what the file holds is saved to, if its format can be written. */
export function sourceFileOf({ name, format, key, contents }: ReadFile): SourceFile | undefined {
  if (!format || !isWritable(format)) return undefined;
  if (contents.some((content) => content.kind === 'axioms' && content.isPartial)) return undefined;
  const kinds = contents.map(({ kind }) => kind);
  const isMixed = kinds.includes('ontology') && kinds.includes('data');
  return { name: baseName(name), format, ...(key && { key }), ...(isMixed && { mixed: true }) };
}
