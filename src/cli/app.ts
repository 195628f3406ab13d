import { loadAllWords } from './output.js';
import type * as UseCases from './use-cases.js';

/** There only within a command's action, so that help and a mistyped option load none of it. */
export let app: typeof UseCases;

export async function loadApp(): Promise<void> {
  [app] = await Promise.all([import('./use-cases.js'), loadAllWords()]);
}
