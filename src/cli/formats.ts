import { extname } from 'node:path';
import { fact } from '../core/values/facts.js';
import { type Format, FORMATS } from '../reports/statement/choices.js';
import { UsageError } from './arguments.js';

/** That of `--format`, or else of the file's name. */
export function formatOf({ format, output }: { format?: string; output?: string }, otherwise: Format): Format {
  const wanted = format ?? (output ? extname(output).slice(1).toLowerCase() : otherwise);
  const found = FORMATS.find((each) => each === wanted);
  if (!found) throw new UsageError(fact('usage.format', { formats: FORMATS }));
  return found;
}
