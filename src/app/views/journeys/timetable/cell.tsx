import { type ComponentProps, useLayoutEffect, useRef, useState } from 'react';

interface CellProps extends Omit<ComponentProps<'input'>, 'value'> {
  readonly label: string;
  readonly value: string;
  /** Gives the reason why the text cannot be taken, if there is one. */
  readonly onCommit: (text: string) => string | undefined;
}

/** Typing replaces the value. Text that cannot be taken stays, with the reason, until Escape. */
export function Cell({ label, value, onCommit, onKeyDown, ...input }: CellProps) {
  const element = useRef<HTMLInputElement>(null);
  const [typed, setTyped] = useState<string>();
  const [problem, setProblem] = useState<string>();
  const shown = typed ?? value;
  useLayoutEffect(() => {
    if (typed === undefined && shown !== '' && document.activeElement === element.current) element.current?.select();
  }, [typed, shown]);
  const commit = () => {
    const reason = typed === undefined || typed === value ? undefined : onCommit(typed);
    setProblem(reason);
    if (!reason) setTyped(undefined);
    return !reason;
  };
  return (
    <>
      <input
        ref={element}
        aria-label={label}
        aria-invalid={problem ? true : undefined}
        data-typing={typed !== undefined}
        autoComplete="off"
        spellCheck={false}
        value={shown}
        onFocus={({ target }) => target.select()}
        onChange={({ target }) => {
          setTyped(target.value);
          setProblem(undefined);
        }}
        onBlur={commit}
        onKeyDown={(event) => {
          if (event.key === 'Escape') {
            setTyped(undefined);
            setProblem(undefined);
          }
          if (/^(Enter|Tab|ArrowUp|ArrowDown)$/.test(event.key) && !commit()) event.preventDefault();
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
