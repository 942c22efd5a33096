import { create } from 'zustand';

interface ListState {
  readonly list: 'diagrams' | 'terms';
  /** The diagram whose name is being typed in the list. */
  readonly renaming?: { readonly module: string; readonly diagram: string } | undefined;
}

export const useList = create<ListState>(() => ({ list: 'diagrams' }));

/** Puts the keys in the diagram's name. A menu that asks for this holds the focus until it has closed. */
export function startRenaming(module: string, diagram: string): void {
  const start = () => useList.setState({ list: 'diagrams', renaming: { module, diagram } });
  if (document.querySelector('[role=menu], [role=dialog]')) setTimeout(start);
  else start();
}
