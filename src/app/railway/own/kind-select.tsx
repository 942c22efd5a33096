import { capital } from '../../../base/wording';
import type { OwnKind } from '../../../rail/extension/extension';
import { Select } from '../../ui/fields';

/** A railway kind, and the user's own kinds that refine it. */
export interface KindChoice<K extends string> {
  readonly plain: K;
  readonly own: readonly OwnKind[];
}

interface KindSelectProps<K extends string> {
  readonly label?: string | undefined;
  readonly plain: readonly { readonly value: K; readonly label: string }[];
  readonly own: readonly OwnKind[];
  readonly value: KindChoice<K>;
  /** Picking an own kind leaves `plain` as it was. */
  readonly onChange: (choice: KindChoice<K>) => void;
}

const optionFor = (kinds: readonly OwnKind[]) => ({
  value: kinds.map(({ id }) => id).join(' '),
  label: capital(kinds.map(({ label }) => label).join(', ')),
});

/** The railway kinds, then the user's own. Shows nothing where there is no choice. */
export function KindSelect<K extends string>({ label = 'Kind', plain, own, value, onChange }: KindSelectProps<K>) {
  const options = [...plain, ...own.map((kind) => optionFor([kind]))];
  const current = value.own.length > 0 ? optionFor(value.own) : undefined;
  // A thing from a file may be of several kinds at once.
  if (current && !options.some((option) => option.value === current.value)) options.push(current);
  if (options.length < 2) return null;
  const pick = (picked: string) =>
    onChange({
      plain: plain.find((option) => option.value === picked)?.value ?? value.plain,
      own: [...new Set([...own, ...value.own])].filter(({ id }) => picked.split(' ').includes(id)),
    });
  return <Select label={label} value={current?.value ?? value.plain} options={options} onChange={pick} />;
}
