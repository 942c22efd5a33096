/** A small setting of this browser, or with `tab` of this tab. Storage that is blocked only makes it forgetful. */
export function preference(name: string, scope: 'browser' | 'tab' = 'browser') {
  const key = `railgraph.${name}`;
  const storage = () => (scope === 'tab' ? sessionStorage : localStorage);
  return {
    read(): string | undefined {
      try {
        return storage().getItem(key) ?? undefined;
      } catch {
        return undefined;
      }
    },
    write(value: string): void {
      try {
        storage().setItem(key, value);
      } catch {
        // The setting still holds until the page is closed.
      }
    },
  };
}
