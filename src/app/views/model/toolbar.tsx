import { useViewport } from '@xyflow/react';
import { CaseSensitive, CircleHelp, Ellipsis, WandSparkles } from 'lucide-react';
import type { Diagram } from '../../../graphol/model';
import { labelsOf } from '../../../graphol/names';
import { titleOf } from '../../../project/project';
import { languageOf } from '../../../rdf/term';
import { Button, IconButton } from '../../ui/button';
import { Menu, type MenuEntry } from '../../ui/menu';
import { TIDY, zoomActions } from './commands/menus';
import { modelActions } from './commands/model-actions';
import { showLegend } from './legend';
import { currentModel, useGraph, useModule } from './open-module';
import { setNameStyle, useEditor } from './session';

function nameEntries(): MenuEntry[] {
  const { style } = useEditor.getState();
  const { terms, language: own } = currentModel();
  const tags = Object.values(terms).flatMap((facts) => labelsOf(facts).flatMap((label) => languageOf(label) ?? []));
  return [
    { heading: 'Show terms by' },
    { label: 'Names', checked: style.by === 'name', run: () => setNameStyle({ by: 'name' }) },
    { label: 'Prefixed names', checked: style.by === 'prefixed', run: () => setNameStyle({ by: 'prefixed' }) },
    ...[...new Set([own, ...tags.sort()])].map((language) => ({
      label: `Labels (${language})`,
      checked: style.by === 'label' && (style.language ?? own) === language,
      run: () => setNameStyle({ by: 'label', language }),
    })),
  ];
}

function Zoom() {
  return `${Math.round(useViewport().zoom * 100)}%`;
}

export function Toolbar({ diagram }: { readonly diagram: Diagram }) {
  const simple = useEditor((editor) => editor.simple);
  const module = useModule();
  const isOneOfMany = useGraph().all.length > 2;
  return (
    <div className="toolbar model-toolbar">
      <h2 className="grow truncate" title={diagram.name}>
        {(isOneOfMany || module.kind !== 'drawn') && <span className="muted">{titleOf(module)} / </span>}
        {diagram.name}
      </h2>
      {module.kind !== 'drawn' && <span className="badge">read only</span>}
      <Button
        variant="quiet"
        aria-pressed={simple}
        title="Show each property as one arrow from its domain to its range. This changes nothing."
        onClick={() => useEditor.setState({ simple: !simple, tool: undefined, naming: undefined })}
      >
        Simple view
      </Button>
      <IconButton
        icon={WandSparkles}
        label="Tidy"
        keys={TIDY.keys}
        disabled={simple || module.kind !== 'drawn' || diagram.nodes.length < 2}
        onClick={TIDY.run}
      />
      <Menu entries={nameEntries} align="end">
        <IconButton icon={CaseSensitive} label="Show terms by" />
      </Menu>
      <Menu entries={zoomActions} align="end">
        <Button variant="quiet" className="zoom" title="Zoom">
          <Zoom />
        </Button>
      </Menu>
      <IconButton icon={CircleHelp} label="Legend and keys" onClick={showLegend} />
      <Menu entries={modelActions} align="end">
        <IconButton icon={Ellipsis} label="More about the model" />
      </Menu>
    </div>
  );
}
