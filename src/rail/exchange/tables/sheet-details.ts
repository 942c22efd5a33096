import { strFromU8 } from 'fflate';
import { columnIndex, elements, type Parts, sheetPaths } from './workbook-parts';

/** Counted from zero, as a sheet's rows and cells are. */
interface CellPlace {
  readonly row: number;
  readonly column: number;
}

/** What a sheet shows to a person, and its cells' values do not tell. */
export interface SheetDetails {
  readonly isHidden: boolean;
  readonly hiddenRows: readonly number[];
  readonly merges: readonly (readonly [first: CellPlace, last: CellPlace])[];
  /** Formulas whose result the file does not hold. */
  readonly uncalculated: readonly CellPlace[];
  readonly hasNotes: boolean;
}

function placeOf(reference = ''): CellPlace {
  const [, letters = '', number] = /^([A-Z]+)(\d+)$/.exec(reference) ?? [];
  return { row: Number(number) - 1, column: columnIndex(letters) };
}

const attribute = (tag: string, name: string) => new RegExp(`\\s${name}="([^"]*)"`).exec(tag)?.[1];
const tagsOf = (xml: string, name: string) => xml.match(new RegExp(`<(?:\\w+:)?${name}\\s[^>]*>`, 'g')) ?? [];

function uncalculatedIn(xml: string): CellPlace[] {
  const cells = xml.matchAll(/(<(?:\w+:)?c\s[^>]*[^/>]>)(.*?)<\/(?:\w+:)?c>/gs);
  return [...cells].flatMap(([, tag = '', content = '']) => {
    const isFormula = /<(?:\w+:)?f[\s>/]/.test(content);
    // A formula that gave a text says so in its type, even where that text is empty.
    const hasResult = /<(?:\w+:)?v>[^<]/.test(content) || attribute(tag, 't') === 'str';
    return isFormula && !hasResult ? [placeOf(attribute(tag, 'r'))] : [];
  });
}

/** In the order of the workbook's sheets. */
export function sheetDetails(parts: Parts): SheetDetails[] {
  const listed = elements(parts, 'xl/workbook.xml', 'sheets');
  return sheetPaths(parts).map((path, index) => {
    const xml = strFromU8(parts[path] ?? new Uint8Array());
    const related = elements(parts, path.replace(/[^/]+$/, '_rels/$&.rels'));
    return {
      isHidden: (listed[index]?.attributes.state ?? 'visible') !== 'visible',
      hiddenRows: tagsOf(xml, 'row')
        .filter((tag) => /^(1|true)$/.test(attribute(tag, 'hidden') ?? ''))
        .map((tag) => Number(attribute(tag, 'r')) - 1),
      merges: tagsOf(xml, 'mergeCell').map((tag) => {
        const [first, last = first] = attribute(tag, 'ref')?.split(':') ?? [];
        return [placeOf(first), placeOf(last)];
      }),
      uncalculated: uncalculatedIn(xml),
      hasNotes: related.some(({ attributes }) => attributes.Type?.endsWith('/comments')),
    };
  });
}
