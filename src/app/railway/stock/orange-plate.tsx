import { type Danger, goodsText, isDangerous } from '../../../rail/fleet/goods';

/** The plate of dangerous goods: the hazard number over the UN number. */
export function OrangePlate({ goods }: { readonly goods: Danger }) {
  if (!isDangerous(goods)) return null;
  const { hazard, unNumber, ridClass, packingGroup } = goods;
  const label = ['Dangerous goods', goodsText({ hazard }), goodsText({ unNumber, ridClass, packingGroup })]
    .filter(Boolean)
    .join(', ');
  return (
    <span className="orange-plate" role="img" aria-label={label} title={label}>
      <span>{hazard}</span>
      <span>{unNumber}</span>
    </span>
  );
}
