import { createRequire } from 'node:module';
import { dirname, join, relative } from 'node:path';

// By the package's own name, since the build moves the command's modules into bundles.
const ROOT = dirname(createRequire(import.meta.url).resolve('firme/package.json'));

/** A file that is installed with Firme. */
export const packageFile = (path: string): string => join(ROOT, path);

/** The invented market that ships with Firme. */
export const EXAMPLE = { month: '2024-03', folder: relative('.', packageFile('examples/dry-month')) || '.' };
