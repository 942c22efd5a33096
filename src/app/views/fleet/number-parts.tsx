import { decodeNumber } from '../../../rail/fleet/decode';

/** What the digits of a vehicle number say. */
export function NumberParts({ text }: { readonly text: string }) {
  const parts = decodeNumber(text);
  return (
    parts.length > 0 && (
      <dl className="number-parts">
        {parts.map(({ name, digits, meaning }) => (
          <div key={name}>
            <dt className="field-label">{name}</dt>
            <dd>{meaning || digits}</dd>
          </div>
        ))}
      </dl>
    )
  );
}
