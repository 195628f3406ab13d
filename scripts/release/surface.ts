import type { Command } from 'commander';
import { createProgram } from '../../src/cli/program.js';
import { TABLE_NAMES } from '../../src/core/inputs/tables.js';
import { TIMELINE_KINDS } from '../../src/core/timelines/kinds.js';
import { SEARCH_ATTRIBUTES } from '../../src/core/workflow-api/search-attributes.js';
import { columnsOf } from '../../src/formats/tables/own-tables.js';
import * as exported from '../../src/index.js';
import * as workflows from '../../src/workflows/index.js';

function commandsUnder(command: Command, path: string): string[] {
  const positional = command.registeredArguments.map(
    (argument) => `${path} argument ${command.registeredArguments.indexOf(argument) + 1} ${argument.name()}`,
  );
  const flags = command.options
    .flatMap(({ long = '', argChoices = [] }) => [long, ...argChoices.map((choice) => `${long} ${choice}`)])
    .map((flag) => `${path} ${flag}`);
  return [
    path,
    ...positional,
    ...flags,
    ...command.commands.flatMap((child) => commandsUnder(child, `${path} ${child.name()}`)),
  ];
}

/** What a program can be written against, but for JSON keys, which take a running market to find. */
export const staticSurface = (): string[] => [
  ...commandsUnder(createProgram(), 'firme'),
  ...Object.keys(exported).map((name) => `export ${name}`),
  ...Object.keys(workflows).map((name) => `workflow ${name}`),
  ...Object.entries(TIMELINE_KINDS).flatMap(([kind, { signals }]) =>
    Object.keys(signals).map((name) => `signal ${kind} ${name}`),
  ),
  ...Object.values(SEARCH_ATTRIBUTES).map(({ name }) => `search attribute ${name}`),
  ...TABLE_NAMES.flatMap((table) =>
    columnsOf(table)
      .filter((column) => !/^h([2-9]|\d\d)$/.test(column))
      .map((column) => `column ${table} ${column}`),
  ),
];
