import write from 'write-excel-file/universal';

export interface TextSheet {
  readonly name: string;
  /** The first holds the headings. */
  readonly rows: readonly (readonly (string | undefined)[])[];
}

/** A workbook spells a character as `_x000D_`, so a text that looks like that has its underscore spelt so. */
const escaped = (text: string) => text.replace(/_(?=x[\dA-Fa-f]{4}_)/g, '_x005F_');

/**
 * Every cell is text, so nothing becomes a formula or loses its zeros. Call it in a worker: the library packs a large
 * sheet in a thread of its own making, which the page's security policy forbids.
 */
export async function writeXlsx(sheets: readonly TextSheet[]): Promise<Uint8Array<ArrayBuffer>> {
  const written = sheets.map(({ name, rows }) => ({
    sheet: name,
    stickyRowsCount: 1,
    columns: (rows[0] ?? []).map((_, at) => ({
      width: Math.min(40, 3 + Math.max(...rows.slice(0, 200).map((row) => row[at]?.length ?? 0))),
    })),
    data: rows.map((row, index) =>
      row.map((value) =>
        value
          ? { value: escaped(value), type: String, format: '@', ...(index === 0 && { fontWeight: 'bold' as const }) }
          : null,
      ),
    ),
  }));
  return new Uint8Array(await (await write(written).toBlob()).arrayBuffer());
}
