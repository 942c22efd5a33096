import { setColor } from '../../../../graphol/edit/items';
import { DEFAULT_FILL } from '../../../../graphol/notation/node-kinds';
import { draw } from '../session';

const SWATCHES = {
  Blue: '#dfe8fb',
  Green: '#d7f0d9',
  Yellow: '#fbf0a8',
  Orange: '#fddcbc',
  Pink: '#f9d9e6',
  Violet: '#e6dcf8',
  Grey: '#dcdee3',
};

export function Colours({ items, color }: { readonly items: readonly string[]; readonly color: string | undefined }) {
  const set = (next: string | undefined, gesture?: string) =>
    draw('Colour', (diagram) => setColor(diagram, items, next === DEFAULT_FILL ? undefined : next), { gesture });
  return (
    <fieldset className="swatches" aria-label="Colour">
      <button
        type="button"
        aria-label="No colour"
        title="No colour"
        aria-pressed={!color}
        onClick={() => set(undefined)}
      />
      {Object.entries(SWATCHES).map(([name, background]) => (
        <button
          key={name}
          type="button"
          aria-label={name}
          title={name}
          aria-pressed={color === background}
          style={{ background }}
          onClick={() => set(background)}
        />
      ))}
      <input
        type="color"
        aria-label="Any colour"
        title="Any colour"
        value={color ?? DEFAULT_FILL}
        onChange={({ target }) => set(target.value, `colour ${items}`)}
      />
    </fieldset>
  );
}
