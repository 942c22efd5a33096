import { FORMATS, type Format, type Part } from '../../project/export/formats';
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
  if (view === 'model') {
    const formats: Format[] = ['ttl', 'jsonld', 'graphol', 'rdf', 'nt', 'ofn'];
    return [{ heading: 'The ontology' }, ...formats.map(item('ontology')), ...more, ...project];
  }
  const formats: Format[] = ['ttl', 'jsonld', 'rdf', 'nt'];
  const diagrams: MenuEntry[] = ['separator', { heading: 'The ontology' }, item('ontology')('graphol')];
  const csv = (TABLES_OF[view] ?? ['timetable']).map((table) => ({
    label: `CSV of the ${table}`,
    detail: '.csv',
    run: () => exportFile('csv', 'data', table),
  }));
  return [
    { heading: 'The data' },
    ...formats.map(item('data')),
    ...csv,
    item('data')('xlsx'),
    ...more,
    ...diagrams,
    ...project,
  ];
}
