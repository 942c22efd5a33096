import { Group, Merge, Ungroup, Waypoints } from 'lucide-react';
import { one } from '../../../../rail/graph/reader';
import { keepPoints, patchPoint, splitSection, zoneNear } from '../../../../rail/journey/point-edits';
import { setCompany } from '../../../../rail/journey/run-edits';
import type { Section } from '../../../../rail/journey/schedule';
import type { RunView } from '../../../../rail/journey/view';
import { netOf } from '../../../../rail/network/net';
import { editRows, fillIn, useData } from '../../../railway/editing';
import { CompanyPicker } from '../../../railway/fields/company-picker';
import { PlacePicker, placeFor } from '../../../railway/fields/place-picker';
import { Button } from '../../../ui/button';
import { Field } from '../../../ui/fields';
import { COMPANY_COLUMNS } from '../timetable/timetable-row';
import { takeCalls } from '../train/take-calls';

export interface Picked {
  readonly section: Section;
  readonly from: number;
  readonly to: number;
  readonly level: number;
}

export function SectionTools({
  run,
  picked: { section, from, to, level },
}: {
  readonly run: RunView;
  readonly picked: Picked;
}) {
  const data = useData();
  const inside = (i: number) => i > from && i < to;
  const [split, whole] = [to - from > 1, section === run.timetable?.schedule];
  const hasNext = !whole && run.timetable?.joints[to]?.arrival[0] === section && to < run.rows.length - 1;
  const group = () =>
    editRows('Group sections', run.id, (points) => {
      const depth = points[to]?.depth ?? 0;
      const end = points.findIndex((point, i) => i > to && (point.depth <= depth || i === points.length - 1));
      return points.map((point, i) => (i > from && i < end ? { ...point, depth: point.depth + 1 } : point));
    });
  const ungroup = () =>
    editRows('Ungroup sections', run.id, (points) =>
      points.reduce((all, { depth }, i) => (inside(i) ? patchPoint(all, i, { depth: depth - 1 }) : all), points),
    );
  return (
    <div className="toolbar wrapping">
      <Field label="Split at a pass">
        {(id) => (
          <PlacePicker
            id={id}
            label="Split at a pass"
            placeholder={split ? 'Pick one of its parts' : 'Type a place'}
            value=""
            disabled={split}
            onPick={(choice) =>
              editRows('Split a section', run.id, (points, draft) =>
                splitSection(points, from, placeFor(draft, choice, zoneNear(points, from + 1))),
              )
            }
          />
        )}
      </Field>
      {Object.entries(COMPANY_COLUMNS).map(([label, predicate]) => (
        <Field key={label} label={label}>
          {(id) => (
            <CompanyPicker
              id={id}
              label={label}
              company={one(data, section.id, predicate)}
              write={(draft, company) => setCompany(draft, run.id, { from, level }, predicate, company)}
            />
          )}
        </Field>
      ))}
      <Button
        icon={Merge}
        disabled={!split || whole}
        title="Remove the places inside this section"
        onClick={() => takeCalls('Merge sections', run, (points) => keepPoints(points, (i) => !inside(i)))}
      >
        Merge its parts
      </Button>
      {netOf(data).lines.length > 0 && (
        <Button icon={Waypoints} onClick={() => fillIn(run.id, from, to)}>
          Fill in pass-through points
        </Button>
      )}
      <Button icon={Group} disabled={!hasNext} onClick={group}>
        Group with next
      </Button>
      <Button icon={Ungroup} disabled={!split || whole} onClick={ungroup}>
        Ungroup
      </Button>
    </div>
  );
}
