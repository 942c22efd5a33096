import { byIdentity } from '../../../../base/memo';
import type { NameStyle } from '../../../../graphol/names';
import type { TermNames } from '../../../../owl/manchester/term-names';
import type { ModuleGraph } from '../../../../project/modules';
import type { Module } from '../../../../project/project';
import { termNamesIn } from '../../../../project/term-names';
import { currentGraph, currentModule, modelOf, useGraph, useModule } from '../open-module';
import { useEditor } from '../session';

const namesIn = byIdentity((graph: ModuleGraph) =>
  byIdentity((module: Module) => byIdentity((style: NameStyle) => termNamesIn(graph, module, modelOf(module), style))),
);

/** The names of the terms of the open module and its imports, spelt as the diagrams show them. */
export const currentNames = (): TermNames => namesIn(currentGraph())(currentModule())(useEditor.getState().style);

export const useNames = (): TermNames => namesIn(useGraph())(useModule())(useEditor((editor) => editor.style));
