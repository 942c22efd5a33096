import { MessageSquareText, X } from 'lucide-react';
import { type MouseEvent, useMemo, useRef, useState } from 'react';
import { ok } from '../../../../base/result';
import { removeAxioms } from '../../../../graphol/edit/axioms';
import type { Diagram } from '../../../../graphol/model';
import { grown } from '../../../../graphol/notation/geometry';
import { boxOfItems } from '../../../../graphol/picture/scene';
import { placesOf } from '../../../../graphol/terms/usage';
import type { EntityKind } from '../../../../owl/axiom';
import { CHARACTERISTICS, KIND_NAMES } from '../../../../owl/manchester/keywords';
import { type KnownTerm, TermNames } from '../../../../owl/manchester/term-names';
import type { AxiomRow, TermSection } from '../../../../owl/manchester/term-sections';
import { parseAxioms, parseEntries, topFor } from '../../../../owl/manchester/typed-text';
import type { Entity } from '../../../../owl/signature';
import { newTerm, withTypedAxioms } from '../../../../project/edit/typed-axioms';
import { localName } from '../../../../rdf/prefixes';
import { lexicalOf } from '../../../../rdf/term';
import { notify } from '../../../store/notices';
import { Button, IconButton } from '../../../ui/button';
import { REFUSED, useDraft } from '../../../ui/drafts';
import { camera } from '../canvas/camera';
import { currentModel, currentNamespaces } from '../open-module';
import { currentSelection, edit } from '../session';
import { Highlighted } from './highlighted';
import { ManchesterField } from './manchester-field';
import { currentNames, useNames } from './names';

interface AxiomLineProps {
  readonly term: Entity;
  readonly section: TermSection;
  /** Without one, it is the line on which a new axiom is typed. */
  readonly row?: AxiomRow;
  readonly isEditable: boolean;
  readonly isOpen: boolean;
  readonly onOpen: () => void;
  readonly onClose: (keepsFocus: boolean) => void;
}

/** A field that closed on the press would move the button from under the pointer before the click. */
export const keepFocus = (event: MouseEvent): void => event.preventDefault();

const PALETTE_ROOM = 60;
const GENERAL_WORDS = ['SubClassOf', 'EquivalentTo', 'DisjointWith'];

function wordsFor({ keyword }: TermSection): readonly string[] {
  if (keyword === 'Characteristics') return [...CHARACTERISTICS.keys()];
  return keyword ? [] : GENERAL_WORDS;
}

const including = (names: TermNames, terms: readonly KnownTerm[]) =>
  terms.length === 0 ? names : new TermNames([...names.terms, ...terms], names.prefixes, names.shown);

const parse = (text: string, term: Entity, { keyword }: TermSection, names: TermNames) =>
  keyword ? parseEntries(text, term, keyword, names) : parseAxioms(text, names);

const removeRow = ({ axiom }: AxiomRow) => edit('Remove axiom', (model) => ok(removeAxioms(model, [axiom])));

/** Brings into view what the open diagram has gained, with the selection that it was drawn beside. */
function revealNews(before: Diagram | undefined): void {
  const { diagram, items } = currentSelection();
  const known = new Set(before?.nodes.map(({ id }) => id));
  const news = diagram?.nodes.map(({ id }) => id).filter((id) => !known.has(id)) ?? [];
  const box = diagram && news.length > 0 && boxOfItems(diagram, [...items, ...news]);
  if (box) camera.current?.reveal(grown(box, PALETTE_ROOM));
}

/** One axiom as text, which a click turns into a field. */
export function AxiomLine({ term, section, row, isEditable, isOpen, onOpen, onClose }: AxiomLineProps) {
  const known = useNames();
  // Terms that the user has asked to create are made with the axiom, in one undo step. The ref is ahead of the state.
  const [created, setCreated] = useState<readonly KnownTerm[]>([]);
  const latestCreated = useRef(created);
  const names = useMemo(() => including(known, created), [known, created]);

  function keepCreated(terms: readonly KnownTerm[]) {
    latestCreated.current = terms;
    setCreated(terms);
  }

  function store(text: string): string | undefined {
    if (text.trim() === '') return !row || removeRow(row) ? undefined : REFUSED;
    const parsed = parse(text, term, section, including(currentNames(), latestCreated.current));
    if (!parsed.ok) return parsed.fault.message;

    const shown = currentSelection().diagram?.id;
    const diagram = placesOf(currentModel(), term.iri).find((place) => place.diagram === shown)?.diagram;
    const typed = { axioms: parsed.value, replaced: row?.axiom, created: latestCreated.current, diagram };
    if (!edit(row ? 'Edit axiom' : 'Add axiom', (model) => ok(withTypedAxioms(model, typed)))) return REFUSED;
    keepCreated([]);
    return undefined;
  }

  const draft = useDraft({ label: section.title, id: term.entity + term.iri, value: row?.text ?? '', commit: store });
  const fault = useMemo(() => {
    const parsed = draft.isTyping && draft.text.trim() ? parse(draft.text, term, section, names) : undefined;
    return parsed?.ok ? undefined : parsed?.fault;
  }, [draft.isTyping, draft.text, term, section, names]);

  function finish(keepsFocus: boolean) {
    const { diagram } = currentSelection();
    if (!draft.commit()) return;
    // A field that was left by a press must not move the canvas under the pointer.
    if (keepsFocus) revealNews(diagram);
    onClose(keepsFocus);
  }

  function create(name: string, entity: EntityKind) {
    const made = newTerm(name, entity, names, currentNamespaces());
    if (!made.ok) return notify(made.reason);
    keepCreated([...created, made.value]);
    return finish(true);
  }

  function cancel() {
    draft.drop();
    keepCreated([]);
    onClose(true);
  }

  if (isEditable && (isOpen || draft.isTyping)) {
    const unknown = fault?.unknown;
    const fixes = unknown?.kinds.map((kind) => (
      <Button key={kind} onMouseDown={keepFocus} onClick={() => create(unknown.name, kind)}>
        Create it as {KIND_NAMES[kind]}
      </Button>
    ));
    return (
      <div className="axiom-line">
        <ManchesterField
          label={section.title}
          text={draft.text}
          top={section.keyword ? topFor(section.keyword) : 'Axiom'}
          names={names}
          words={wordsFor(section)}
          placeholder={section.example}
          autoFocus={isOpen}
          fault={fault}
          problem={draft.problem}
          fixes={fixes && <div className="axiom-fixes">{fixes}</div>}
          onChange={draft.type}
          onEnter={() => finish(true)}
          onLeave={() => finish(false)}
          onEscape={cancel}
        />
      </div>
    );
  }
  if (!row) return null;

  const notes = row.axiom.annotations
    ?.map(({ property, value }) => `${localName(property)}: ${lexicalOf(value)}`)
    .join('\n');
  function remove() {
    if (row) removeRow(row);
    onClose(true);
  }
  return (
    <div className="axiom-line">
      {isEditable ? (
        <button type="button" className="axiom-text" title="Edit" onMouseDown={keepFocus} onClick={onOpen}>
          <Highlighted text={row.text} />
        </button>
      ) : (
        <span className="axiom-text">
          <Highlighted text={row.text} />
        </span>
      )}
      {notes && (
        <span className="axiom-notes" role="img" aria-label={notes} title={notes}>
          <MessageSquareText aria-hidden />
        </span>
      )}
      {isEditable && <IconButton icon={X} label={`Remove ${row.text}`} onMouseDown={keepFocus} onClick={remove} />}
    </div>
  );
}
