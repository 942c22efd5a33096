import { type ComponentProps, useLayoutEffect, useRef } from 'react';
import { useDraft } from '../../../ui/drafts';

interface CellProps extends Omit<ComponentProps<'input'>, 'value'> {
  readonly label: string;
  readonly value: string;
  /** Gives the reason why the text cannot be taken, if there is one. */
  readonly onCommit: (text: string) => string | undefined;
}

/** Typing replaces the value. Text that cannot be taken stays, with the reason, until Escape. */
export function Cell({ label, value, onCommit, onKeyDown, ...input }: CellProps) {
  const element = useRef<HTMLInputElement>(null);
  const draft = useDraft({ label, value, commit: onCommit });
  const { text, isTyping, problem } = draft;
  useLayoutEffect(() => {
    if (!isTyping && text !== '' && document.activeElement === element.current) element.current?.select();
  }, [isTyping, text]);
  return (
    <>
      <input
        ref={element}
        aria-label={label}
        aria-invalid={problem ? true : undefined}
        data-typing={isTyping}
        autoComplete="off"
        spellCheck={false}
        value={text}
        onFocus={({ target }) => target.select()}
        onChange={({ target }) => draft.type(target.value)}
        onBlur={draft.commit}
        onKeyDown={(event) => {
          if (event.key === 'Escape') draft.drop();
          if (/^(Enter|Tab|ArrowUp|ArrowDown)$/.test(event.key) && !draft.commit()) event.preventDefault();
          else onKeyDown?.(event);
        }}
        {...input}
      />
      {problem && (
        <span className="cell-problem" role="alert">
          {problem}
        </span>
      )}
    </>
  );
}
