import type { ShadowResult } from '../../core/shadow/shadow.js';
import type { Say } from '../../messages/speaker.js';
import { cellsIn } from '../text/cells.js';
import { differencesText } from '../text/differences.js';
import { deviationsTable, plantDayTable, plantTable } from '../text/run.js';
import { paragraphs } from '../text/table.js';

export function shadowText(result: ShadowResult, say: Say, withDays = false): string {
  const { period, agent, rules, f, cere, plants, plantDays, deviations = [], differences } = result;
  return paragraphs(
    `${say('shadow.title')}: ${agent}, ${cellsIn(say).day(period)} (${rules})\n${say('shadow.caveat')}`,
    withDays && plantDayTable(plantDays, say),
    plantTable(plants, say),
    say('shadow.total', { agent, f, cere }),
    deviations.length > 0 && deviationsTable(deviations, say),
    differences.length > 0 ? differencesText(differences, say) : say('shadow.nothing-published', { agent }),
  );
}
