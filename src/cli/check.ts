import type { Command } from 'commander';
import { reportOf, reportText } from '../project/check/report';
import { openInputs, readInput } from './files';
import { collect, type ImportFlags, openOptions, withImportOptions } from './import-flags';

interface CheckOptions extends ImportFlags {
  readonly ontology?: string[];
  readonly shapes?: string[];
  readonly json?: boolean;
  readonly railway: boolean;
}

export function addCheck(program: Command): void {
  withImportOptions(program.command('check'))
    .description('run every check that applies; the exit status is 1 if one finds an error')
    .argument('<files...>', 'ontologies, data and shapes')
    .option('--ontology <file>', 'take this file as an ontology, whatever it holds (repeatable)', collect)
    .option('--shapes <file>', 'also validate with these SHACL shapes (repeatable)', collect)
    .option('--no-railway', 'leave the railway model out')
    .option('--json', 'print the findings as JSON')
    .action(check);
}

async function check(
  paths: string[],
  { ontology = [], shapes = [], json, railway, ...flags }: CheckOptions,
): Promise<void> {
  const named = [
    ...ontology.map((path) => readInput(path, 'ontology')),
    ...shapes.map((path) => readInput(path, 'shapes')),
  ];
  const project = await openInputs([...paths, ...(await Promise.all(named))], openOptions(flags));
  const findings = await (await import('../project/check/check-project')).checkProject(project, { railway });
  const report = reportOf(findings);
  console.log(json ? JSON.stringify(report, null, 2) : reportText(findings));
  process.exitCode = report.conforms ? 0 : 1;
}
