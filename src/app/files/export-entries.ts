import { FORMATS, type Format, formatsHolding, holds, type Part } from '../../project/formats';
import type { TableKind } from '../../rail/exchange/tables/layout';
import { loadedView } from '../shell/views';
import { currentProject } from '../store/project';
import { currentRoute, type ViewName } from '../store/route';
import type { MenuEntry } from '../ui/menu';
import { downloadProject, exportFile } from './save-file';

const item = (part: Part) => (format: Format) => ({
  label: FORMATS[format].title,
  detail: `.${format}`,
  run: () => exportFile(format, part),
});

const tableItems = (table: TableKind) =>
  formatsHolding('one table').map((format) => ({
    label: `${FORMATS[format].title} of the ${table}`,
    detail: `.${format}`,
    run: () => exportFile(format, 'data', table),
  }));

const TABLES_OF: Partial<Record<ViewName, readonly TableKind[]>> = {
  journeys: ['timetable', 'places'],
  network: ['lines', 'places'],
  fleet: ['vehicles', 'types'],
};

/** In Model the formats hold the ontology, elsewhere the data. */
export function exportEntries(): MenuEntry[] {
  const { view, params } = currentRoute();
  const own = loadedView(view)?.exports?.(currentProject(), params) ?? [];
  const more: MenuEntry[] = own.length > 0 ? ['separator', ...own] : [];
  const project: MenuEntry[] = [
    'separator',
    { heading: 'Everything' },
    { label: FORMATS.railgraph.title, detail: '.railgraph', run: downloadProject },
  ];
  if (view === 'model')
    return [{ heading: 'The ontology' }, ...formatsHolding('ontology').map(item('ontology')), ...more, ...project];
  const drawings = formatsHolding('ontology').filter((format) => holds(format, 'diagrams'));
  return [
    { heading: 'The data' },
    ...formatsHolding('data').map(item('data')),
    ...(TABLES_OF[view] ?? ['timetable']).flatMap(tableItems),
    ...formatsHolding('tables').map(item('data')),
    ...more,
    'separator',
    { heading: 'The ontology' },
    ...drawings.map(item('ontology')),
    ...project,
  ];
}
