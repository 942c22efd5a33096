/** What an edit returns: its value, or the reason, in the user's words, why it cannot apply. */
export type Result<T> = { readonly ok: true; readonly value: T } | { readonly ok: false; readonly reason: string };

export const ok = <T>(value: T): Result<T> => ({ ok: true, value });
export const refuse = (reason: string): Result<never> => ({ ok: false, reason });
