import { useId } from 'react';
import { TextField } from './fields';

/** In its usual letter case, if the browser knows it. */
function zoneNamed(text: string): string | undefined {
  try {
    const known = new Intl.DateTimeFormat('en', { timeZone: text.trim() }).resolvedOptions().timeZone;
    return known.toLowerCase() === text.trim().toLowerCase() ? known : text.trim();
  } catch {
    return undefined;
  }
}

interface ZoneFieldProps {
  readonly label: string;
  readonly hint?: string;
  readonly value: string;
  readonly onCommit: (zone: string) => void;
}

export function ZoneField({ onCommit, ...field }: ZoneFieldProps) {
  const zones = useId();
  return (
    <>
      <TextField
        {...field}
        list={zones}
        check={(text) => (zoneNamed(text) ? undefined : 'Pick a zone from the list, such as Europe/Berlin.')}
        onCommit={(text) => onCommit(zoneNamed(text) ?? field.value)}
      />
      <datalist id={zones}>
        {Intl.supportedValuesOf('timeZone').map((zone) => (
          <option key={zone} value={zone} />
        ))}
      </datalist>
    </>
  );
}
