import { counted } from '../../../../base/wording';
import { codeListsOf } from '../../../../graphol/codes/lists';
import type { NamedTerm } from '../../../../graphol/terms/usage';
import { useRoute } from '../../../store/route';
import { Button } from '../../../ui/button';
import { Section } from '../../../ui/workspace';
import { useModel } from '../open-module';
import { show } from '../session';
import { useLook } from '../vocabulary';

/** Leads from a code list, or from one of its codes, to the list's table. */
export function CodeListSection({ term: { iri } }: { readonly term: NamedTerm }) {
  const look = useLook();
  const shown = useRoute(({ params }) => params.list);
  const lists = codeListsOf(useModel()).filter(
    (list) => list.iri !== shown && (list.iri === iri || list.codes.includes(iri)),
  );
  if (lists.length === 0) return null;
  return (
    <Section title="Code list">
      {lists.map((list) => (
        <Button key={list.iri} onClick={() => show({ page: 'codes', list: list.iri, term: iri })}>
          <span className="truncate">
            {list.iri === iri ? `Open its ${counted(list.codes.length, 'code')}` : `Open ${look.nameOf(list.iri)}`}
          </span>
        </Button>
      ))}
    </Section>
  );
}
