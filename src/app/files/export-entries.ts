import { FORMATS, type Format, formatsHolding, holds, type Part } from '../../project/formats';
import { moduleAt, ownModules, titleOf } from '../../project/project';
import type { TableKind } from '../../rail/exchange/tables/layout';
import { loadedView } from '../shell/views';
import { currentProject } from '../store/project';
import { currentRoute, type ViewName } from '../store/route';
import type { MenuEntry } from '../ui/menu';
import { downloadProject, exportFile } from './export-file';

const item = (part: Part, module?: string) => (format: Format) => ({
  label: FORMATS[format].title,
  detail: `.${format}`,
  run: () => exportFile({ format, part, module }),
});

const tableItems = (table: TableKind) =>
  formatsHolding('one table').map((format) => ({
    label: `${FORMATS[format].title} of the ${table}`,
    detail: `.${format}`,
    run: () => exportFile({ format, part: 'data', table }),
  }));

const TABLES_OF: Partial<Record<ViewName, readonly TableKind[]>> = {
  journeys: ['timetable', 'places', 'companies'],
  network: ['lines', 'places'],
  fleet: ['vehicles', 'types'],
};

function moduleEntries(id: string | undefined): MenuEntry[] {
  const project = currentProject();
  const open = moduleAt(project.modules, id);
  const own = ownModules(project);
  const formats = formatsHolding('ontology');
  const isAlone = open.kind !== 'bundled' && own.length < 2;
  return [
    { heading: isAlone ? 'The ontology' : `The module ${titleOf(open)}` },
    ...formats.map(item('ontology', open.id)),
    ...(own.length > 1 ? [{ label: 'All modules in one file', entries: formats.map(item('ontology')) }] : []),
  ];
}

/** In Model the formats hold the open module. Elsewhere, and on a code list that is in the data, they hold the data. */
export function exportEntries(): MenuEntry[] {
  const { view, params } = currentRoute();
  const own = loadedView(view)?.exports?.(currentProject(), params) ?? [];
  const more: MenuEntry[] = own.length > 0 ? ['separator', ...own] : [];
  const project: MenuEntry[] = [
    'separator',
    { heading: 'Everything' },
    { label: FORMATS.railgraph.title, detail: '.railgraph', run: downloadProject },
  ];
  const showsData = params.list !== undefined && currentProject().data.outgoing(params.list).size > 0;
  if (view === 'model' && !showsData) return [...moduleEntries(params.module), ...more, ...project];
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
