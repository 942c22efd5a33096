import type { Stock } from '../../../rail/fleet/stock';

/** The plate of dangerous goods: the hazard number over the UN number. */
export function OrangePlate({ stock: { hazard, unNumber, ridClass } }: { readonly stock: Stock }) {
  if (!hazard && !unNumber && !ridClass) return null;
  const label = [
    'Dangerous goods',
    hazard && `hazard ${hazard}`,
    unNumber && `UN ${unNumber}`,
    ridClass && `class ${ridClass}`,
  ]
    .filter(Boolean)
    .join(', ');
  return (
    <span className="orange-plate" role="img" aria-label={label} title={label}>
      <span>{hazard}</span>
      <span>{unNumber}</span>
    </span>
  );
}
