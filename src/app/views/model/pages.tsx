import { ListOrdered, type LucideIcon, MessageCircleQuestion, Network, Table2 } from 'lucide-react';
import { type ComponentType, lazy } from 'react';
import { useRoute } from '../../store/route';
import { Button } from '../../ui/button';
import { ImportMap } from './modules/import-map';
import { IMPORT_MAP, show } from './session';

/** What the Model view can show in place of a diagram. The address names it as `page`. */
interface Page {
  readonly id: string;
  readonly label: string;
  /** Its name among the commands. */
  readonly title: string;
  readonly icon: LucideIcon;
  readonly Content: ComponentType;
}

export const PAGES: readonly Page[] = [
  {
    id: 'terms',
    label: 'Table',
    title: 'Table of terms',
    icon: Table2,
    Content: lazy(async () => ({ default: (await import('./table/terms-page')).TermsPage })),
  },
  {
    id: 'codes',
    label: 'Code lists',
    title: 'Code lists',
    icon: ListOrdered,
    Content: lazy(async () => ({ default: (await import('./codes/codes-page')).CodesPage })),
  },
  {
    id: 'ask',
    label: 'Ask',
    title: 'Ask the reasoner',
    icon: MessageCircleQuestion,
    Content: lazy(async () => ({ default: (await import('./ask/ask-page')).AskPage })),
  },
  { id: IMPORT_MAP, label: 'Imports', title: 'Modules and imports', icon: Network, Content: ImportMap },
];

export const usePage = (): Page | undefined => useRoute(({ params }) => PAGES.find(({ id }) => id === params.page));

export function PageLinks() {
  const open = usePage();
  return (
    <nav className="model-pages" aria-label="Pages of the model">
      {PAGES.map((page) => (
        <Button
          key={page.id}
          variant="quiet"
          icon={page.icon}
          title={page.title}
          aria-pressed={page === open}
          onClick={() => show({ page: page.id })}
        >
          {page.label}
        </Button>
      ))}
    </nav>
  );
}
