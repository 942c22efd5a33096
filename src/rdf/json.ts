import { lineAt, ReadError } from './read-error';

const MAX_JSON_DEPTH = 400;

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** `JSON.parse`, whose errors name the line in every browser. */
export async function readJson(text: string): Promise<unknown> {
  refuseDeepNesting(text);
  try {
    return JSON.parse(text);
  } catch {
    const { printParseErrorCode, visit } = await import('jsonc-parser');
    const onError = (code: number, offset: number) => {
      const cause = printParseErrorCode(code).replace(/\B[A-Z]/g, ' $&');
      throw new ReadError(`Not valid JSON: ${cause.toLowerCase()}.`, lineAt(text, offset));
    };
    visit(text, { onError }, { disallowComments: true });
    throw new ReadError('Not valid JSON.');
  }
}

function refuseDeepNesting(text: string): void {
  let depth = 0;
  let quoted = false;
  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    if (character === '"') quoted = !quoted;
    else if (quoted) at += character === '\\' ? 1 : 0;
    else if (character === '}' || character === ']') depth--;
    else if ((character === '{' || character === '[') && ++depth > MAX_JSON_DEPTH) {
      throw new ReadError(`It nests over ${MAX_JSON_DEPTH} deep.`, lineAt(text, at));
    }
  }
}
