import type { Command } from 'commander';
import type { InputSource } from '../app/inputs/input-source.js';
import { repeated } from './arguments.js';
import type { JsonOption } from './output.js';
import { withReadOptions } from './read-options.js';

export type InputOptions = JsonOption & InputSource;

export const withInputOption = (
  command: Command,
  description = 'read these files instead of the stored inputs, with no services',
): Command =>
  withReadOptions(command.option('--input <path>', `${description}; if repeated, the later wins`, repeated));
