import { Button } from '../ui/button';

interface ListSwitchProps {
  readonly lists: readonly { readonly list: string | undefined; readonly label: string }[];
  readonly current: string | undefined;
  readonly onChange: (list: string | undefined) => void;
}

export function ListSwitch({ lists, current, onChange }: ListSwitchProps) {
  return (
    <div className="list-switch">
      {lists.map(({ list, label }) => (
        <Button key={label} variant="quiet" aria-pressed={current === list} onClick={() => onChange(list)}>
          {label}
        </Button>
      ))}
    </div>
  );
}
