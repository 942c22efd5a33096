import { create } from 'zustand';

export interface Notice {
  readonly text: string;
  readonly action?: { readonly label: string; readonly run: () => void };
  /** A failure, or news that must not be missed, stays until it is dismissed. */
  readonly tone?: 'failure' | 'lasting';
  /** The user closed it, without taking its action. */
  readonly onDismiss?: () => void;
}

export const useNotices = create<{ notices: readonly Notice[] }>(() => ({ notices: [] }));

export function dismiss(notice: Notice): void {
  useNotices.setState(({ notices }) => ({ notices: notices.filter((other) => other !== notice) }));
}

/** Shows a line at the foot of the screen, in place of the last passing one. Returns a function that takes it away. */
export function notify(text: string, options: Omit<Notice, 'text'> = {}): () => void {
  const notice = { text, ...options };
  const stays = (other: Notice) => other.text !== text && other.tone !== undefined;
  useNotices.setState(({ notices }) => ({ notices: [...notices.filter(stays).slice(-3), notice] }));
  if (!notice.tone) setTimeout(() => dismiss(notice), notice.action ? 10_000 : 3000 + 40 * text.length);
  return () => dismiss(notice);
}

export const messageOf = (failure: unknown): string => (failure instanceof Error ? failure.message : String(failure));

export function notifyFailure(failure: unknown): void {
  notify(messageOf(failure), { tone: 'failure' });
}
