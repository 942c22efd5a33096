import { datatypeOf, languageOf, lexicalOf, type Term } from '../../rdf/term';
import { owl, rdf, xsd } from '../../rdf/vocabulary';
import { durationKey, readMoment } from './calendar';
import { CHECKED_ONLY, DATATYPES, type Datatype, TAGGED } from './datatypes';
import { decimal, isDecimal, type Rational, rational } from './rational';
import { xmlKey } from './xml-literal';

export interface Value {
  readonly family: string;
  readonly level: number;
  /** Equal for the same value of a family. Without one, it stands for endlessly many values that are alike. */
  readonly key?: string;
  /** Of a number that is no float, or of a moment. */
  readonly position?: Rational;
  readonly float?: number;
  readonly length?: number;
  readonly text?: string;
  readonly language?: string;
}

export const realValue = (position: Rational): Value => ({
  family: 'real',
  level: position.bottom === 1n ? 0 : isDecimal(position) ? 1 : 2,
  key: `${position.top}/${position.bottom}`,
  position,
});

export const floatValue = (family: string, float: number): Value => ({
  family,
  level: 0,
  key: Object.is(float, -0) ? '-0' : String(float),
  float,
});

const NAME_START = '\\p{L}_';
const NAME_PART = `${NAME_START}\\p{N}\\p{M}.\\u00B7-`;
const TEXT_LEVELS = [
  /^[a-zA-Z]{1,8}(-[a-zA-Z0-9]{1,8})*$/,
  new RegExp(`^[${NAME_START}][${NAME_PART}]*$`, 'u'),
  new RegExp(`^[:${NAME_START}][:${NAME_PART}]*$`, 'u'),
  new RegExp(`^[:${NAME_PART}]+$`, 'u'),
  /^(?! )(?!.* $)(?!.* {2})[^\t\n\r]*$/s,
  /^[^\t\n\r]*$/,
  /^/,
];

export function textValue(text: string, language?: string): Value {
  const level = language ? TAGGED : TEXT_LEVELS.findIndex((form) => form.test(text));
  const tag = language?.toLowerCase() ?? '';
  return { family: 'text', level, key: `${text}@${tag}`, length: [...text].length, text, language: tag };
}

export const isOfType = ({ family, level, position }: Value, type: Datatype): boolean =>
  family === type.family &&
  level <= type.level &&
  level >= (type.lowestLevel ?? 0) &&
  (type.min === undefined || !position || position.top >= type.min) &&
  (type.max === undefined || !position || position.top <= type.max);

/** The value of a literal; `unknown` for a datatype that is not known, `ill-typed` for text that its datatype rejects. */
export function valueOfLiteral(literal: Term): Value | 'unknown' | 'ill-typed' {
  const [text, language, datatype] = [lexicalOf(literal), languageOf(literal), datatypeOf(literal)];
  if (language || datatype === xsd('string')) return textValue(text, language);
  const type = DATATYPES.get(datatype) ?? CHECKED_ONLY.get(datatype);
  if (!type) return 'unknown';
  const value =
    type.family === 'text'
      ? readText(text, datatype)
      : read(type.family === 'xml' ? text : text.trim(), datatype, type);
  if (!value || !isOfType(value, type)) return 'ill-typed';
  return CHECKED_ONLY.has(datatype) ? 'unknown' : value;
}

function readText(text: string, datatype: string): Value | undefined {
  if (datatype !== rdf('PlainLiteral')) return textValue(text);
  const at = text.lastIndexOf('@');
  return at < 0 ? undefined : textValue(text.slice(0, at), text.slice(at + 1));
}

function read(text: string, datatype: string, { family, level }: Datatype): Value | undefined {
  const keyed = (key: string | undefined, more: Partial<Value> = {}) =>
    key === undefined ? undefined : { family, level: 0, key, ...more };
  switch (family) {
    case 'real': {
      if (level <= 1)
        return (level === 0 ? /^[+-]?\d+$/ : /^[+-]?(\d+\.?\d*|\.\d+)$/).test(text)
          ? realValue(decimal(text))
          : undefined;
      const [, top, bottom] = (datatype === owl('rational') && /^([+-]?\d+)\/(0*[1-9]\d*)$/.exec(text)) || [];
      return top && bottom ? realValue(rational(BigInt(top), BigInt(bottom))) : undefined;
    }
    case 'float':
    case 'double': {
      if (!/^([+-]?((\d+\.?\d*|\.\d+)([eE][+-]?\d+)?|INF)|NaN)$/.test(text)) return undefined;
      const number = Number(text.replace('INF', 'Infinity'));
      return floatValue(family, family === 'float' ? Math.fround(number) : number);
    }
    case 'boolean':
      return /^(true|false|0|1)$/.test(text) ? keyed(String(text === 'true' || text === '1')) : undefined;
    case 'hexBinary':
      return text.length % 2 === 0 && /^[\da-f]*$/i.test(text)
        ? keyed(text.toLowerCase(), { length: text.length / 2 })
        : undefined;
    case 'base64Binary': {
      const packed = text.replace(/\s/g, '');
      const length = Math.floor((packed.replace(/=/g, '').length * 3) / 4);
      return packed.length % 4 === 0 && /^[A-Za-z\d+/]*={0,2}$/.test(packed) ? keyed(packed, { length }) : undefined;
    }
    case 'anyURI':
      return keyed(text, { text, length: [...text].length });
    case 'duration':
      return keyed(durationKey(text));
    case 'xml':
      return keyed(xmlKey(text));
    default: {
      const { position, offset } = readMoment(family, text) ?? {};
      return (
        position &&
        keyed(`${position.top}/${position.bottom} ${offset}`, { position, level: offset === undefined ? 1 : 0 })
      );
    }
  }
}
