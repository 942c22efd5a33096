import { Plus } from 'lucide-react';
import { useMemo, useRef, useState } from 'react';
import { fullKey } from '../../../../graphol/axioms/said';
import { axiomsAbout, drawnTerms, entityOf, type NamedTerm } from '../../../../graphol/terms/usage';
import { rowsAbout, TERM_SECTIONS, type TermSection } from '../../../../owl/manchester/term-sections';
import { notifyFailure } from '../../../store/notices';
import { IconButton } from '../../../ui/button';
import { Section } from '../../../ui/workspace';
import { useModel, useModule } from '../open-module';
import { AxiomLine, keepFocus } from './axiom-line';
import { loadEditor } from './manchester-field';
import { useNames } from './names';

const FIRST_FEW = 12;

/** A term's axioms under Protégé's headings, each of which can be edited as text. */
export function AxiomList({ term: { kind, iri } }: { readonly term: NamedTerm }) {
  const model = useModel();
  const names = useNames();
  const isEditable = useModule().kind === 'drawn';
  const frame = useRef<HTMLDivElement>(null);
  // The key of the line whose field is open.
  const [open, setOpen] = useState<string>();
  const [showsAll, setShowsAll] = useState(false);

  const term = useMemo(() => ({ entity: entityOf(kind), iri }), [kind, iri]);
  const rows = useMemo(() => {
    const axioms = axiomsAbout(model, term.iri).map(({ axiom }) => axiom);
    return rowsAbout(term, axioms, names.spell);
  }, [model, term, names]);

  // A drawn property has checkboxes for these.
  const hasFlags = isEditable && drawnTerms(model).has(iri);
  const sections = TERM_SECTIONS[term.entity].filter(({ keyword }) => !(hasFlags && keyword === 'Characteristics'));
  const rowsIn = (section: TermSection) => rows.filter(({ keyword }) => keyword === section.keyword);
  if (!isEditable && rows.length === 0) return null;

  const lineProps = (section: TermSection, key: string) => ({
    term,
    section,
    isEditable,
    isOpen: open === key,
    onOpen: () => setOpen(key),
    onClose(keepsFocus: boolean) {
      setOpen((current) => (current === key ? undefined : current));
      if (keepsFocus) frame.current?.focus({ preventScroll: true });
    },
  });
  const prepare = () => isEditable && loadEditor().catch(notifyFailure);
  const unused = sections.filter(
    (section) => !section.isRare && rowsIn(section).length === 0 && open !== section.title,
  );

  return (
    <Section title="Axioms">
      {/* biome-ignore lint/a11y/noStaticElementInteractions: it only fetches the editor ahead of its use */}
      <div className="axiom-list" ref={frame} tabIndex={-1} onPointerEnter={prepare} onFocus={prepare}>
        {sections.map((section) => {
          const own = rowsIn(section);
          return (
            <fieldset key={section.title} className="axiom-group" aria-label={section.title}>
              <div className="axiom-heading">
                <span className="field-label">{section.title}</span>
                {isEditable && (
                  <IconButton
                    icon={Plus}
                    label={`Add to ${section.title}`}
                    onMouseDown={keepFocus}
                    onClick={() => setOpen(section.title)}
                  />
                )}
              </div>
              {(showsAll ? own : own.slice(0, FIRST_FEW)).map((row) => {
                const key = fullKey(row.axiom);
                return <AxiomLine key={key} row={row} {...lineProps(section, key)} />;
              })}
              {!showsAll && own.length > FIRST_FEW && (
                <button type="button" className="link-button small" onClick={() => setShowsAll(true)}>
                  Show all {own.length}
                </button>
              )}
              {isEditable && <AxiomLine {...lineProps(section, section.title)} />}
            </fieldset>
          );
        })}
        {isEditable && unused.length > 0 && (
          <div className="axiom-offers">
            {unused.map(({ title }) => (
              <button
                key={title}
                type="button"
                aria-label={`Add to ${title}`}
                onMouseDown={keepFocus}
                onClick={() => setOpen(title)}
              >
                <Plus aria-hidden />
                {title}
              </button>
            ))}
          </div>
        )}
      </div>
    </Section>
  );
}
