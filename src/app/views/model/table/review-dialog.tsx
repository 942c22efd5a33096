import { ok } from '../../../../base/result';
import { counted, listed } from '../../../../base/wording';
import type { Project } from '../../../../project/project';
import { nameIn } from '../../../../project/terms-table/cells';
import { headingOf } from '../../../../project/terms-table/columns';
import type { TableEdit } from '../../../../project/terms-table/edit-table';
import { KIND_TITLES, type TermTable } from '../../../../project/terms-table/table';
import { Dialog, showDialog } from '../../../ui/dialog';
import { SeverityIcon } from '../../../ui/severity-icon';
import { carryOut, PlanLines } from '../commands/plan-dialog';

interface Review {
  /** Of the dialog and of the undo step. */
  readonly title: string;
  readonly table: TermTable;
  /** The project that the edit was worked out for. */
  readonly base: Project;
  readonly edit: TableEdit;
  readonly notes?: readonly string[];
}

const MOST_SHOWN = 500;

function summaryOf({ table, edit }: Review): string {
  const news = new Set(edit.added.map(({ iri }) => iri));
  const changed = edit.changed.filter(({ iri }) => !news.has(iri));
  const emptied = changed.filter(({ after }) => after === '').length;
  const parts = [
    news.size > 0 && `adds ${counted(news.size, table.noun)}`,
    changed.length > emptied && `changes ${counted(changed.length - emptied, 'cell')}`,
    emptied > 0 && `empties ${counted(emptied, 'cell')}`,
  ].filter((part) => part !== false);
  return parts.length > 0 ? `This ${listed(parts)}.` : 'Nothing changes.';
}

function Changes({ table, edit }: Review) {
  // What overwrites a text goes first, so that a long list does not hide it.
  const lines = [
    ...edit.changed.filter(({ before }) => before !== '').map((cell) => ({ ...cell, heading: headingOf(cell.column) })),
    ...edit.added.map(({ iri, kind }) => ({
      iri,
      heading: `New ${table.noun}`,
      before: '',
      after: table.noun === 'term' ? KIND_TITLES[kind] : '',
    })),
    ...edit.changed.filter(({ before }) => before === '').map((cell) => ({ ...cell, heading: headingOf(cell.column) })),
  ];
  if (lines.length === 0) return null;
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard has to scroll it
    <section className="table-review" aria-label="What changes in the table" tabIndex={0}>
      <table className="table">
        <thead>
          <tr>
            <th>Name</th>
            <th>Column</th>
            <th>Now</th>
            <th>Becomes</th>
          </tr>
        </thead>
        <tbody>
          {lines.slice(0, MOST_SHOWN).map(({ iri, heading, before, after }) => (
            <tr key={`${iri} ${heading}`}>
              <td>{nameIn(table, iri)}</td>
              <td className="muted">{heading}</td>
              <td className="muted">{before}</td>
              <td>{after || (before && <em>Empty</em>)}</td>
            </tr>
          ))}
        </tbody>
      </table>
      {lines.length > MOST_SHOWN && (
        <p className="muted padded">And {counted(lines.length - MOST_SHOWN, 'more change')}.</p>
      )}
    </section>
  );
}

function ReviewDialog({ review, onClose }: { readonly review: Review; readonly onClose: () => void }) {
  const { title, base, edit, notes = [] } = review;
  const remarks = [...notes, ...edit.faults.map(({ place, reason }) => `${place} is left out. ${reason}`)];
  const label = edit.faults.length > 0 ? 'Apply the rest' : 'Apply';
  return (
    <Dialog
      wide
      title={title}
      onClose={onClose}
      submit={{ label, disabled: edit.project === base, run: () => void carryOut(title, base, edit) }}
    >
      <p>{summaryOf(review)}</p>
      <Changes {...review} />
      <PlanLines plan={ok(edit)} />
      {remarks.length > 0 && (
        // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard has to scroll it
        <section className="table-review stack" aria-label="Left out or assumed" tabIndex={0}>
          {remarks.map((remark) => (
            <p key={remark} className="caution">
              <SeverityIcon severity="warning" /> {remark}
            </p>
          ))}
        </section>
      )}
    </Dialog>
  );
}

/** Shows what an edit of many cells changes and leaves out, and applies it if the user agrees. */
export const showReview = (review: Review): void =>
  showDialog((close) => <ReviewDialog review={review} onClose={close} />);
