#!/usr/bin/env node
import { Command, CommanderError } from 'commander';
import { description, version } from '../../package.json';
import { addCheck } from './check';
import { addConvert } from './convert';
import { flagHint } from './import-flags';
import { addPublish } from './publish';
import { addQuery } from './query';
import { addRender } from './render';
import { addServe } from './serve';

const UNUSABLE = 2;

const program = new Command('railgraph').description(description).version(version).exitOverride();
addServe(program);
addConvert(program);
addCheck(program);
addRender(program);
addQuery(program);
addPublish(program);

// A reader that has seen enough, such as `head`, is no failure.
process.stdout.on('error', () => process.exit());

program.parseAsync().catch((failure: unknown) => {
  if (failure instanceof CommanderError) {
    process.exitCode = failure.exitCode === 0 ? 0 : UNUSABLE;
    return;
  }
  console.error(`railgraph: ${failure instanceof Error ? failure.message : failure}${flagHint(failure)}`);
  process.exitCode = UNUSABLE;
});
