type Optional<T> = { readonly [K in keyof T]?: Exclude<T[K], undefined> };

const isNothing = (value: unknown) => value === undefined || (Array.isArray(value) && value.length === 0);

/** The fields that hold something. The model leaves out an optional field that is undefined or an empty list. */
export const present = <T extends object>(fields: T): Optional<T> =>
  Object.fromEntries(Object.entries(fields).filter(([, value]) => !isNothing(value))) as Optional<T>;

/** A copy with these optional fields set, or left out where they hold nothing. */
export function amend<T extends object>(object: T, fields: { readonly [K in keyof T]?: T[K] | undefined }): T {
  const copy = { ...object, ...fields } as Record<string, unknown>;
  for (const [name, value] of Object.entries(fields)) if (isNothing(value)) delete copy[name];
  return copy as T;
}
