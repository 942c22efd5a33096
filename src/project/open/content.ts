import type { Model } from '../../graphol/model';
import type { Ontology } from '../../owl/axiom';
import type { Source } from '../../rail/exchange/source';
import type { Prefixes } from '../../rdf/prefixes';
import type { Triple } from '../../rdf/term';
import type { ReadableFormat } from '../formats';
import type { Project } from '../project';

export interface InputFile {
  readonly name: string;
  readonly bytes: Uint8Array;
  /** What the file is for, where the user has said; otherwise its content decides. */
  readonly role?: 'ontology' | 'shapes';
}

/** What a file holds, whatever its format. One file can hold several. */
export type Content =
  | { readonly kind: 'project'; readonly project: Project }
  | { readonly kind: 'exchange'; readonly source: Source; readonly fingerprint: string }
  | { readonly kind: 'diagrams'; readonly model: Model }
  | { readonly kind: 'axioms'; readonly ontology: Ontology; readonly prefixes: Prefixes }
  | {
      readonly kind: 'ontology' | 'data' | 'shapes';
      readonly triples: readonly Triple[];
      readonly prefixes: Prefixes;
    };

export interface ReadFile {
  readonly name: string;
  readonly format: ReadableFormat;
  readonly contents: readonly Content[];
  /** What the user should know about how it was read. */
  readonly notes: readonly string[];
}

export const stem = (fileName: string): string => fileName.replace(/^.*[\\/]/, '').replace(/(?<=.)\.\w+$/, '');

export type ExchangeFile = Extract<Content, { kind: 'exchange' }> & { readonly name: string };

/** The files that need importing, which is more than reading: the user may have to say how. */
export const exchangeFiles = (files: readonly ReadFile[]): ExchangeFile[] =>
  files.flatMap(({ name, contents }) =>
    contents.flatMap((content) => (content.kind === 'exchange' ? [{ ...content, name }] : [])),
  );

export const notesOn = (files: readonly ReadFile[]): string[] =>
  files.flatMap(({ name, notes }) => notes.map((note) => `${name}: ${note}`));
