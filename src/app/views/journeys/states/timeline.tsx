import { capital } from '../../../../base/wording';
import type { RunView } from '../../../../rail/journey/view';
import { KIND_NAMES } from '../../../../rail/states/kinds';
import { type State, startOf } from '../../../../rail/states/state';
import { stateText } from '../../../../rail/states/summary';
import { momentText } from '../../../../rail/time/format';
import { HOUR } from '../../../../rail/time/stamp';
import { timeTicks } from '../../../../rail/time/ticks';
import { useData } from '../../../railway/editing';
import { askForState } from './state-dialog';

const laneOf = ({ kind, noun }: State) => (KIND_NAMES.includes(kind) ? kind : noun);

/** A lane for each kind of state. States that hold at once, in different roles or on different wagons, get a line each. */
export function Timeline({ run, now }: { readonly run: RunView; readonly now: number | undefined }) {
  const data = useData();
  const times = [...(run.span ?? []), ...run.states.flatMap(({ from, to }) => [from?.ms ?? [], to?.ms ?? []].flat())];
  const start = Math.max(Math.min(...times), (run.span?.[0] ?? -Infinity) - 12 * HOUR);
  const last = Math.min(Math.max(...times), (run.span?.[1] ?? Infinity) + 12 * HOUR);
  const end = last + Math.max(HOUR, (last - start) / 6);
  const share = (ms: number) => (100 * (Math.min(end, Math.max(start, ms)) - start)) / (end - start);
  const lines = (states: readonly State[]) => {
    const byKey = new Map<string, State[]>();
    for (const state of states) {
      const key = state.kind === 'load' ? state.id : state.role;
      byKey.set(key, [...(byKey.get(key) ?? []), state]);
    }
    return [...byKey];
  };
  const used = new Set(run.states.map(laneOf));
  const lanes = [...new Set([...KIND_NAMES, ...used])].filter((lane) => used.has(lane));
  const ticks = timeTicks(start, end, 8, run.zone).filter(({ ms }) => share(ms) < 92);
  return (
    <div className="timeline">
      <div className="lane">
        <span />
        <div className="lane-line muted small">
          {ticks.map(({ ms, label }) => (
            <span key={ms} className="tick" style={{ left: `${share(ms)}%` }}>
              {label}
            </span>
          ))}
        </div>
      </div>
      {lanes.map((lane) => (
        <div className="lane" key={lane}>
          <span className="field-label truncate" title={capital(lane)}>
            {capital(lane)}
          </span>
          <div className="lane-lines">
            {lines(run.states.filter((state) => laneOf(state) === lane)).map(([key, states]) => (
              <div key={key} className="lane-line">
                {states.map((state, i) => {
                  const [next, from] = [states[i + 1], share(startOf(state))];
                  const until = state.lasts ? (state.to?.ms ?? startOf(state)) : next ? startOf(next) : end;
                  const title = `${state.role}: ${stateText(data, state)}${state.from ? `, from ${momentText(state.from, run.zone)}` : ''}`;
                  return (
                    <button
                      key={state.id}
                      type="button"
                      tabIndex={-1}
                      className={state.role === 'Actual' ? 'state-bar actual' : 'state-bar'}
                      title={title}
                      style={{ left: `${from}%`, width: `${share(until) - from}%` }}
                      onClick={() => askForState({ run, state })}
                    >
                      {stateText(data, state)}
                    </button>
                  );
                })}
              </div>
            ))}
            {now !== undefined && <span className="now-line" style={{ left: `${share(now)}%` }} />}
          </div>
        </div>
      ))}
    </div>
  );
}
