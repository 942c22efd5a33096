import { ArrowUpDown, TrainFront } from 'lucide-react';
import { kmText } from '../../../rail/network/line';
import { ASSUMED, byTime, costOf, isMeasured, type RouteChoice, routeLength } from '../../../rail/network/routes';
import { placeName } from '../../../rail/places/place';
import { durationText } from '../../../rail/time/format';
import { MINUTE } from '../../../rail/time/stamp';
import { useData } from '../../railway/editing';
import { AmountField, parseAmount } from '../../railway/fields/amount-field';
import { PlacePicker } from '../../railway/fields/place-picker';
import { useRoute } from '../../store/route';
import { Button } from '../../ui/button';
import { showDialog } from '../../ui/dialog';
import { Field } from '../../ui/fields';
import { change } from './address';
import { RunDialog } from './run-dialog';

const MOST_NAMED = 4;

function viaText({ route }: RouteChoice): string {
  const names = route.slice(1).map(({ from }) => from.name);
  if (names.length === 0) return 'Direct';
  const some = names.filter((_, i) => i % Math.ceil(names.length / MOST_NAMED) === 0);
  return `Via ${some.join(', ')}${some.length < names.length ? ` and ${names.length - some.length} more` : ''}`;
}

interface RoutesPanelProps {
  readonly choices: readonly RouteChoice[];
  readonly chosen: RouteChoice | undefined;
}

export function RoutesPanel({ choices, chosen }: RoutesPanelProps) {
  const [data, { from, to, speed = '' }] = [useData(), useRoute(({ params }) => params)];
  const trainSpeed = parseAmount(speed);
  const end = (label: string, name: 'from' | 'to', place: string | undefined) => (
    <Field label={label}>
      {(id) => (
        <PlacePicker
          id={id}
          label={label}
          existingOnly
          placeholder="Type or click a place"
          value={place ? placeName(data, place) : ''}
          onPick={(choice) => change({ [name]: choice.id, route: undefined })}
          onClear={() => change({ [name]: undefined })}
        />
      )}
    </Field>
  );
  const guessed = chosen?.route.some(({ line }) => !line.length || !line.speed);
  return (
    <div className="scroll">
      <div className="section">
        {end('From', 'from', from)}
        {end('To', 'to', to)}
        <AmountField
          label="Train speed (km/h)"
          whole
          placeholder="As the line allows"
          value={trainSpeed}
          onCommit={(next) => change({ speed: next?.toString() })}
        />
        <Button
          icon={ArrowUpDown}
          variant="quiet"
          disabled={!from && !to}
          onClick={() => change({ from: to, to: from })}
        >
          Reverse
        </Button>
      </div>
      <div className="padded stack">
        {from && to && !chosen && (
          <p className="muted">{from === to ? 'Pick two different places.' : 'No route joins these places.'}</p>
        )}
        <ul className="plain-list" aria-label="Routes">
          {choices.map((choice, i) => (
            <li key={choice.route.map(({ line }) => line.id).join()}>
              <button
                type="button"
                className="list-item route-item"
                aria-current={choice === chosen}
                onClick={() => change({ route: String(i) })}
              >
                <span className="row wrap">
                  <strong>
                    {routeLength(choice.route) > 0
                      ? `${isMeasured(choice.route) ? '' : 'Over '}${kmText(routeLength(choice.route))}`
                      : 'Length unknown'}
                  </strong>
                  {durationText(Math.ceil(costOf(choice.route, byTime(trainSpeed)) / MINUTE) * MINUTE)}
                </span>
                <span className="row">
                  {choice.shortest && <span className="badge">Shortest</span>}
                  {choice.fastest && <span className="badge">Fastest</span>}
                </span>
                <span className="muted small">{viaText(choice)}</span>
              </button>
            </li>
          ))}
        </ul>
        {chosen && (
          <Button
            variant="primary"
            icon={TrainFront}
            onClick={() =>
              showDialog((close) => <RunDialog route={chosen.route} trainSpeed={trainSpeed} onClose={close} />)
            }
          >
            Make a run
          </Button>
        )}
        {guessed && (
          <p className="muted small">
            Where a line has no length or speed, the time assumes {ASSUMED.length} km or {ASSUMED.speed} km/h.
          </p>
        )}
      </div>
    </div>
  );
}
