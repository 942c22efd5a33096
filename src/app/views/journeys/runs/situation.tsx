import { ChevronDown, ChevronUp } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { counted } from '../../../../base/wording';
import { carriedAt, formedAt } from '../../../../rail/fleet/aboard';
import { stockOf, stockText } from '../../../../rail/fleet/stock';
import type { RunView } from '../../../../rail/journey/view';
import { sightingText, whereAt } from '../../../../rail/states/situation';
import { inForce } from '../../../../rail/states/state';
import { stateText } from '../../../../rail/states/summary';
import type { Role } from '../../../../rail/time/roles';
import { HOUR } from '../../../../rail/time/stamp';
import { useData } from '../../../railway/editing';
import { TimeSlider } from '../../../railway/fields/time-slider';
import { OrangePlate } from '../../../railway/stock/orange-plate';
import { preference } from '../../../store/preferences';
import { useProject } from '../../../store/project';
import { hrefOf } from '../../../store/route';
import { IconButton } from '../../../ui/button';

const answers = preference('answers');

const RoleBadge = ({ role }: { readonly role: Role }) => (
  <span className={role === 'Actual' ? 'badge accent' : 'badge'}>{role}</span>
);

function Answer({ question, by, children }: { question: string; by?: Role | undefined; children: ReactNode }) {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a long answer scrolls, and the keyboard must reach it
    <div className="answer" tabIndex={0}>
      <div className="row">
        <span className="field-label">{question}</span>
        {by && <RoleBadge role={by} />}
      </div>
      {children}
    </div>
  );
}

interface SituationProps {
  readonly run: RunView;
  readonly span: readonly [number, number];
  readonly now: number;
  readonly onChange: (ms: number) => void;
}

/** The three questions, answered for one moment. */
export function Situation({ run, span, now, onChange }: SituationProps) {
  const [data, home] = [useData(), useProject(({ zone }) => zone)];
  const [folded, setFolded] = useState(() => answers.read() === 'folded');
  const fold = () => {
    answers.write(folded ? 'shown' : 'folded');
    setFolded(!folded);
  };
  const sighting = whereAt(data, run, now);
  const { headline, detail, expectation } = sightingText(run, sighting, now);
  const formed = formedAt(run, now);
  const vehicles = formed?.slots.flatMap(({ vehicle }) => vehicle ?? []) ?? [];
  const carried = carriedAt(data, run, now);
  const measures = (['mass', 'length'] as const).flatMap(
    (kind) =>
      inForce(
        run.states.filter((state) => state.kind === kind),
        now,
      ) ?? [],
  );
  return (
    <section className="situation" aria-label="The train at a chosen time">
      <div className="row">
        <TimeSlider span={[span[0] - HOUR, span[1] + HOUR]} value={now} zone={run.zone ?? home} onChange={onChange} />
        <IconButton
          icon={folded ? ChevronUp : ChevronDown}
          label="Answers for this time"
          aria-expanded={!folded}
          onClick={fold}
        />
      </div>
      <div className="answers" hidden={folded}>
        <Answer question="Where it is" by={sighting?.role}>
          <strong>{headline}</strong>
          <span className="muted small">{detail}</span>
          {expectation && <span className="small">{expectation}</span>}
        </Answer>
        <Answer question="How it is formed" by={formed?.role}>
          {formed ? (
            <strong>
              {[counted(vehicles.length, 'vehicle'), ...measures.map((state) => stateText(data, state))].join(', ')}
            </strong>
          ) : (
            <span className="muted">Not recorded</span>
          )}
          <span className="muted small">
            {vehicles.map((id) => stockOf(data, id).label.replaceAll(' ', '\u00a0').replace('-', '\u2011')).join(' · ')}
          </span>
        </Answer>
        <Answer question="What it carries">
          {carried.length === 0 && <span className="muted">No load recorded</span>}
          {carried.map(({ unit, wagon, load }) => (
            <span key={load.id + unit?.id}>
              {unit ? (
                <>
                  <a href={hrefOf('journeys', { stock: unit.id })}>{unit.label}</a> is on {stockText(wagon)}
                </>
              ) : (
                `Goods are in ${stockText(wagon)}`
              )}{' '}
              <OrangePlate goods={load.goods} /> <RoleBadge role={load.role} />
            </span>
          ))}
        </Answer>
      </div>
    </section>
  );
}
