import type { Span } from '../../../../owl/manchester/fault';
import type { Top } from '../../../../owl/manchester/syntax';
import type { TermNames } from '../../../../owl/manchester/term-names';

export interface EditorProps {
  /** Its accessible name. */
  readonly label: string;
  readonly text: string;
  readonly top: Top;
  readonly names: TermNames;
  /** Further keywords to complete. */
  readonly words?: readonly string[];
  readonly placeholder?: string | undefined;
  readonly autoFocus?: boolean | undefined;
  /** The part of the text to underline. */
  readonly fault: Span | undefined;
  /** The element that says what is wrong. */
  readonly problemId: string;
  readonly onChange: (text: string) => void;
  readonly onEnter?: (() => void) | undefined;
  readonly onEscape?: (() => void) | undefined;
}
