import { useQuery } from '@tanstack/react-query';
import { Plus } from 'lucide-react';
import { counted } from '../../../../base/wording';
import { outlineOf } from '../../../../project/module-content';
import type { ModuleGraph } from '../../../../project/modules';
import { type Module, titleOf } from '../../../../project/project';
import { localName } from '../../../../rdf/prefixes';
import type { Iri } from '../../../../rdf/term';
import { messageOf } from '../../../store/notices';
import { Button } from '../../../ui/button';
import { SeverityIcon } from '../../../ui/severity-icon';
import { runTask } from '../../../worker/run-task';
import { ImportFileButton } from '../dialogs/imports';
import { useGraph, useModule } from '../open-module';
import { IMPORT_MAP, show } from '../session';
import type { ImportSketch } from './import-layout';
import { askForModule } from './new-module';
import { roleOf } from './role';

const BOX = { width: 210, height: 64 };

/** The imports that no module answers, each with a module that states it. */
function missingIn(graph: ModuleGraph): Map<Iri, Module> {
  const entries = graph.all.flatMap((module) =>
    graph.importsOf(module).flatMap((entry) => (entry.module ? [] : [[entry.iri, module] as const])),
  );
  return new Map(entries);
}

function sketchOf(graph: ModuleGraph): ImportSketch {
  const arrows = graph.all.flatMap((module) => {
    const targets = new Set(graph.importsOf(module).map((entry) => entry.module?.id ?? entry.iri));
    return [...targets].filter((id) => id !== module.id).map((id) => [module.id, id] as const);
  });
  return { size: BOX, boxes: [...graph.all.map(({ id }) => id), ...missingIn(graph).keys()], arrows };
}

/** The modules as boxes, with an arrow for each import. */
export function ImportMap() {
  const graph = useGraph();
  const open = useModule();
  const sketch = sketchOf(graph);
  const missing = missingIn(graph);
  const { data: layout, error } = useQuery({
    queryKey: ['imports', sketch],
    queryFn: () => runTask('model', 'layOutImports', sketch),
  });
  const boxAt = (id: string) => ({ left: layout?.corners[id]?.x, top: layout?.corners[id]?.y, ...BOX });
  const nameOf = (id: string) => {
    const module = graph.byId(id);
    return module ? titleOf(module) : id;
  };
  return (
    <>
      <div className="toolbar">
        <h2 className="truncate">Modules and imports</h2>
        <span className="grow muted truncate">An arrow leads to what a module imports.</span>
        <Button icon={Plus} onClick={askForModule}>
          New module
        </Button>
      </div>
      <div className="scroll import-map">
        {!layout && <p className="muted">{error ? messageOf(error) : 'Drawing…'}</p>}
        {layout && (
          <div style={{ width: layout.width, height: layout.height }}>
            <svg width={layout.width} height={layout.height}>
              <title>Imports</title>
              <marker id="import-arrow" viewBox="0 -4 8 8" refX={8} markerWidth={7} markerHeight={7} orient="auto">
                <path d="M0 -4L8 0L0 4Z" />
              </marker>
              {sketch.arrows.map(([from, to], index) => (
                <polyline
                  key={`${from} ${to}`}
                  points={layout.lines[index]?.map(({ x, y }) => `${x},${y}`).join(' ')}
                  markerEnd="url(#import-arrow)"
                  data-missing={missing.has(to)}
                  data-lit={from === open.id || to === open.id}
                >
                  <title>{`${nameOf(from)} imports ${nameOf(to)}`}</title>
                </polyline>
              ))}
            </svg>
            {graph.all.map((module) => (
              <button
                key={module.id}
                type="button"
                className="module-box"
                style={boxAt(module.id)}
                aria-pressed={module === open}
                title={`${outlineOf(module).iri ?? 'No IRI'}\nDouble-click to open it.`}
                onClick={() => show({ module: module.id, page: IMPORT_MAP }, { replace: true })}
                onDoubleClick={() => show({ module: module.id })}
              >
                <strong className="truncate">{titleOf(module)}</strong>
                <span className="muted small truncate">
                  {roleOf(module, graph) ?? counted(outlineOf(module).terms.length, 'term')}
                </span>
              </button>
            ))}
            {[...missing].map(([iri, importer]) => (
              <div key={iri} className="module-box missing" style={boxAt(iri)} title={iri}>
                <strong className="truncate">{localName(iri.replace(/[#/]+$/, ''))}</strong>
                <span className="row muted small">
                  <SeverityIcon severity="warning" />
                  <span className="grow">not open</span>
                  <ImportFileButton label="Choose" module={importer} iri={iri} />
                </span>
              </div>
            ))}
          </div>
        )}
      </div>
    </>
  );
}
