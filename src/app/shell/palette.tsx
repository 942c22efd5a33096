import { useQuery } from '@tanstack/react-query';
import { Command as Cmdk } from 'cmdk';
import { Dialog as Radix } from 'radix-ui';
import { useState } from 'react';
import { exportEntries } from '../files/export-entries';
import { currentProject, redo, undo } from '../store/project';
import { lastParams, navigate } from '../store/route';
import { showDialog } from '../ui/dialog';
import { bestMatches } from '../ui/matching';
import { type Action, actionsIn } from '../ui/menu';
import { projectEntries } from './project-entries';
import type { Command } from './view-module';
import { loadView, VIEWS } from './views';

export const showPalette = (): void => showDialog((close) => <Palette onClose={close} />);

function shellCommands(text: string): Command[] {
  const actions: Action[] = [
    ...VIEWS.map(({ name, title }) => ({ label: `Go to ${title}`, run: () => navigate(name, lastParams.get(name)) })),
    ...actionsIn(projectEntries()),
    ...actionsIn(exportEntries(), 'Export: '),
    { label: 'Undo', keys: 'Ctrl+Z', run: undo },
    { label: 'Redo', keys: 'Ctrl+Y', run: redo },
  ];
  return bestMatches(actions, text, ({ label }) => label).map(({ icon: _, ...action }) => ({
    ...action,
    group: 'Commands',
  }));
}

function Palette({ onClose }: { readonly onClose: () => void }) {
  const [text, setText] = useState('');
  const { data: views = [] } = useQuery({ queryKey: ['views'], queryFn: () => Promise.all(VIEWS.map(loadView)) });
  const found = views.flatMap((view) => view.search?.(text, currentProject()) ?? []);
  const commands = (text.trim() ? [...found, ...shellCommands(text)] : [...shellCommands(text), ...found]).filter(
    ({ disabled }) => !disabled,
  );
  return (
    <Radix.Root open onOpenChange={onClose}>
      <Radix.Portal>
        <Radix.Overlay className="scrim" />
        <Radix.Content className="dialog palette" aria-describedby={undefined}>
          <Radix.Title className="visually-hidden">Find anything</Radix.Title>
          <Cmdk shouldFilter={false} label="Find a command, term, run or place" loop key={views.length}>
            <Cmdk.Input
              autoFocus
              value={text}
              onValueChange={setText}
              placeholder="Find a command, term, run or place"
            />
            <Cmdk.List>
              <Cmdk.Empty className="padded muted">Nothing matches.</Cmdk.Empty>
              {[...new Set(commands.map(({ group }) => group))].map((group) => (
                <Cmdk.Group key={group} heading={group}>
                  {commands
                    .filter((command) => command.group === group)
                    .map(({ label, detail, keys, run }, index) => (
                      <Cmdk.Item
                        key={`${index} ${label}`}
                        value={`${group} ${index} ${label}`}
                        className="menu-item"
                        onSelect={() => {
                          onClose();
                          run();
                        }}
                      >
                        <span className="grow truncate">{label}</span>
                        {detail && <span className="muted small truncate">{detail}</span>}
                        {keys && <kbd>{keys}</kbd>}
                      </Cmdk.Item>
                    ))}
                </Cmdk.Group>
              ))}
            </Cmdk.List>
          </Cmdk>
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  );
}
