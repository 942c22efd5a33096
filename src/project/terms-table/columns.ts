import { searchKey } from '../../base/wording';

/** A text column has a language tag in lower case, which is empty for texts without one. */
export type Column =
  { readonly field: 'iri' | 'name' | 'kind' | 'code' | 'parents' | 'broader' | 'retired' | 'status' } | TextColumn;

export interface TextColumn {
  readonly field: 'label' | 'definition';
  readonly language: string;
}

export type Field = Column['field'];

/** The first is what Railgraph writes; the others are read too. */
const HEADINGS: Readonly<Record<Field, readonly [string, ...string[]]>> = {
  iri: ['IRI', 'URI'],
  name: ['Name', 'Term', 'Local name'],
  kind: ['Kind'],
  code: ['Code', 'Notation'],
  label: ['Label', 'Labels', 'prefLabel', 'Preferred label'],
  definition: ['Definition', 'Definitions', 'Description'],
  parents: ['Parents', 'Parent', 'Superclass', 'Superclasses', 'subClassOf'],
  broader: ['Broader'],
  retired: ['Retired', 'Deprecated'],
  status: ['Status', 'Term status'],
};

export function headingOf(column: Column): string {
  const [heading] = HEADINGS[column.field];
  return 'language' in column ? `${heading} (${column.language || 'no language'})` : heading;
}

/** A column that is just called “Comment” holds a reviewer's remarks, and is not read. */
const wordsIn = (text: string) =>
  searchKey(text)
    .replace(/^\s*rdfs:comment/, 'definition')
    .replace(/^\s*(rdfs|skos|owl|vs):/, '')
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .trim();

const languageName = (tag: string) => new Intl.DisplayNames('en', { type: 'language', fallback: 'none' }).of(tag);

/** The tag, in lower case, of a language that is given by its tag or its English name. */
export function languageTagOf(text: string): string | undefined {
  const tag = wordsIn(text).replaceAll(' ', '-');
  if (/^[a-z]{2,3}(-[a-z\d]{2,8})*$/.test(tag) && languageName(tag.replace(/-.*/, ''))) return tag;
  if (!/^[a-z]{4,}$/.test(tag)) return undefined;
  const letters = [...'abcdefghijklmnopqrstuvwxyz'];
  const tags = letters.flatMap((first) => letters.map((second) => first + second));
  const names = new Intl.DisplayNames('en', { type: 'language', fallback: 'none' });
  const found = tags.find((each) => wordsIn(names.of(each) ?? '') === tag);
  return found && Intl.getCanonicalLocales(found)[0];
}

/** The column under a heading, however it is cased and punctuated. A text column that names no language has `usual`. */
export function columnUnder(heading: string, known: readonly Column[], usual: string): Column | undefined {
  const words = wordsIn(heading);
  const same = known.find((column) => wordsIn(headingOf(column)) === words);
  if (same) return same;
  for (const [field, spellings] of Object.entries(HEADINGS) as [Field, readonly string[]][]) {
    for (const spelling of spellings.map(wordsIn)) {
      if (field !== 'label' && field !== 'definition') {
        if (words === spelling) return { field };
        continue;
      }
      if (words === spelling) return { field, language: usual };
      const rest = new RegExp(`^${spelling} (.+)$|^(.+) ${spelling}$`).exec(words)?.slice(1).find(Boolean);
      const language = rest === 'no language' ? '' : rest && languageTagOf(rest);
      if (language !== undefined) return { field, language };
    }
  }
  return undefined;
}
