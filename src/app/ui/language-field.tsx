import { isLanguageTag } from '../../graphol/notation/values';
import { TextField } from './fields';

interface LanguageFieldProps {
  /** The label of the text whose language this is. */
  readonly of: string;
  /** That text. */
  readonly text: string;
  /** Empty for none. */
  readonly value: string;
  /** Why a well-formed tag, or none, will not do. */
  readonly check?: (tag: string) => string | undefined;
  readonly onCommit: (tag: string) => unknown;
}

/** Goes after its text's field, in a `.with-language`. */
export function LanguageField({ of, text, value, check, onCommit }: LanguageFieldProps) {
  const faultOf = (tag: string) =>
    tag === '' || isLanguageTag(tag) ? check?.(tag) : 'Type a language, such as en or de-CH.';
  return (
    <TextField
      hideLabel
      label={`Language of ${of}`}
      draftId={text}
      placeholder="lang"
      value={value}
      check={(tag) => faultOf(tag.trim())}
      onCommit={(tag) => onCommit(tag.trim())}
    />
  );
}
