import { History } from 'lucide-react';
import { useState } from 'react';
import { executedJourney } from '../../../../rail/journey/reports';
import { versionsOf } from '../../../../rail/journey/run';
import { SIDES, type Side } from '../../../../rail/journey/schedule';
import { type Point, readTimetable } from '../../../../rail/journey/timetable';
import { compareTimetables } from '../../../../rail/journey/versions';
import type { RunView } from '../../../../rail/journey/view';
import { placeName } from '../../../../rail/places/place';
import { delayText, markedClock, momentText } from '../../../../rail/time/format';
import { ROLES } from '../../../../rail/time/roles';
import { stampOf } from '../../../../rail/time/stamp';
import { rg, t } from '../../../../rail/vocabulary';
import { useData } from '../../../railway/editing';
import { Select } from '../../../ui/fields';
import { Empty, Section } from '../../../ui/workspace';

function changesOf(before: Point, after: Point): string[] {
  const moved = (side: Side) =>
    ROLES.flatMap((role) => {
      const [a, b] = [before[side][role], after[side][role]];
      const name = `${role === 'Planned' ? '' : `${role.toLowerCase()} `}${after.pass ? 'pass' : side}`;
      return a?.ms === b?.ms ? [] : `${name} ${a && b ? delayText(b.ms - a.ms) : b ? 'added' : 'removed'}`;
    });
  return [
    before.pass !== after.pass && (after.pass ? 'now a pass' : 'now a stop'),
    ...new Set(SIDES.flatMap(moved)),
    before.platform !== after.platform && `platform ${before.platform ?? 'none'} → ${after.platform ?? 'none'}`,
    !before.cancelled !== !after.cancelled && (after.cancelled ? 'cancelled from here' : 'reinstated'),
  ].filter((text) => text !== false);
}

export function VersionsTab({ run }: { readonly run: RunView }) {
  const data = useData();
  const [chosen, setChosen] = useState<{ before?: string; after?: string }>({});
  if (!run.schedule)
    return (
      <Empty icon={History} title="No schedule yet">
        Type the timetable, then issue it.
      </Empty>
    );
  const executed = versionsOf(data, executedJourney(data, run.states)).slice(-1);
  const options = [
    ...run.versions.map((value, i) => ({ value, label: `Version ${i + 1}` })),
    ...executed.map((value) => ({ value, label: 'Executed journey' })),
  ];
  const pick = (value: string | undefined, otherwise: number) =>
    options.find((option) => option.value === value) ?? options.at(otherwise);
  const [before, after] = [pick(chosen.before, -2), pick(chosen.after, -1)];
  const stamp = (version: string, predicate: string) => {
    const time = stampOf(data, version, predicate);
    return time && momentText({ ...time, ms: time.ms - (time.ms % 60_000) }, run.zone);
  };
  const times = (point: Point | undefined) =>
    SIDES.map((side) => {
      const time = point?.[side].Planned;
      return (
        <td key={side}>
          {point?.pass && side === 'departure' ? (
            <span className="muted">pass</span>
          ) : (
            time && markedClock(time, point?.zone, run.date)
          )}
        </td>
      );
    });
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, and the keyboard must reach it
    <div className="scroll" tabIndex={0}>
      <Section title="History">
        <ol className="plain-list stack" aria-label="Versions">
          {run.versions
            .map((version, i) => {
              const [made, issued] = [stamp(version, t('createdAt')), stamp(version, rg('frozenAt'))];
              return (
                <li key={version} className="row">
                  <strong>Version {i + 1}</strong>
                  {version === run.schedule && <span className="badge accent">Current</span>}
                  <span className="muted">
                    {[
                      made && `Made at ${made}.`,
                      issued ? `Issued at ${issued}.` : version === run.schedule && !run.locked && 'A draft.',
                    ]
                      .filter(Boolean)
                      .join(' ')}
                  </span>
                </li>
              );
            })
            .reverse()}
        </ol>
        {!before && (
          <p className="muted">
            An issued version never changes. Your next edit after issuing starts a new one, and the two are compared
            here.
          </p>
        )}
      </Section>
      {before && after && (
        <>
          <div className="toolbar wrapping">
            <Select
              label="Compare"
              value={before.value}
              options={options}
              onChange={(value) => setChosen({ before: value, after: after.value })}
            />
            <Select
              label="With"
              value={after.value}
              options={options}
              onChange={(value) => setChosen({ before: before.value, after: value })}
            />
          </div>
          <table className="table comparison" aria-label="Comparison">
            <thead>
              <tr>
                <th>Place</th>
                <th colSpan={2}>{before.label}</th>
                <th colSpan={2}>{after.label}</th>
                <th>Change</th>
              </tr>
            </thead>
            <tbody>
              {compareTimetables(readTimetable(data, before.value).points, readTimetable(data, after.value).points).map(
                (row) => (
                  <tr key={`${row.before?.key} ${row.after?.key}`} className={row.change}>
                    <td>{placeName(data, (row.after ?? row.before)?.place)}</td>
                    {times(row.before)}
                    {times(row.after)}
                    <td>{row.before && row.after ? changesOf(row.before, row.after).join(', ') : row.change}</td>
                  </tr>
                ),
              )}
            </tbody>
          </table>
        </>
      )}
    </div>
  );
}
