import type { ReactNode } from 'react';
import { longDate } from '../../../rail/time/format';

interface Event {
  readonly key: string;
  readonly date: string | undefined;
  readonly content: ReactNode;
}

/** Records that replace each other, the newest first. */
export function Timeline({ label, events }: { readonly label: string; readonly events: readonly Event[] }) {
  return (
    <ol className="plain-list records" aria-label={label}>
      {events.map(({ key, date, content }, i) => (
        <li key={key}>
          <span className="muted">{date ? longDate(date) : 'No date'}</span>
          <div className="row">
            {content}
            {i > 0 && <span className="badge">Replaced</span>}
          </div>
        </li>
      ))}
    </ol>
  );
}
