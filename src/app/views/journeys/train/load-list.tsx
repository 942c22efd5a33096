import { capital } from '../../../../base/wording';
import { goodsText } from '../../../../rail/fleet/goods';
import { loadLabel } from '../../../../rail/fleet/loads';
import type { TiedLoad } from '../../../../rail/fleet/run-train';
import type { RunView } from '../../../../rail/journey/view';

/** The loads that a question is about. */
export function LoadList({ run, loads }: { readonly run: RunView; readonly loads: readonly TiedLoad[] }) {
  return (
    <ul className="plain-list" aria-label="Loads concerned">
      {loads.map((load) => (
        <li key={load.id}>
          <strong>{capital(loadLabel(load))}</strong>, from {run.rows[load.fromRow]?.name} to{' '}
          {run.rows[load.toRow]?.name} <span className="muted small">{goodsText(load.goods)}</span>
        </li>
      ))}
    </ul>
  );
}
