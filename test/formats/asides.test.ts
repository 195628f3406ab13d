import { expect, test } from '@jest/globals';
import { HOURS, hours } from '../support/files.js';
import { readFiles, refusalOf } from '../support/reading.js';

const HEADER = `plant,date,${HOURS}`;
const [FIRST, SECOND] = [`P1,2024-03-13,${hours(2)}`, `P2,2024-03-13,${hours(3)}`];
const generation = (...lines: string[]) => ({ 'generation.csv': lines });

test.each<[string, string[], string]>([
  ['a total', [HEADER, FIRST, SECOND, `Total,,${hours(5)}`], 'row 4: skipped as a total'],
  ['a dated total', [HEADER, FIRST, SECOND, `TOTAL,2024-03-13,${hours(5)}`], 'row 4: skipped as a total'],
  [
    'subtotals',
    [HEADER, FIRST, `Total P1,,${hours(2)}`, SECOND, `P2,Subtotal,${hours(3)}`],
    'rows 3, 5: skipped as a total',
  ],
  ['units', [HEADER, `,aaaa-mm-dd,${hours('[kWh]')}`, FIRST, SECOND], 'row 2: skipped as units'],
  ['dashes for units', [HEADER, `,,${hours('-')}`, FIRST, SECOND], 'row 2: skipped as units'],
  [
    'notes',
    [HEADER, FIRST, SECOND, '', 'Datos provisionales, sujetos a cambio', 'Fuente: XM'],
    'rows 5 to 6: skipped as a note',
  ],
  ['a note with no gap', [HEADER, FIRST, SECOND, `* Estimado,${hours('')},`], 'row 4: skipped as a note'],
  ['a title', ['Informe de marzo', HEADER, FIRST, SECOND], 'row 1: skipped as a title'],
  ['a second header', [HEADER, FIRST, HEADER, SECOND], 'row 3: skipped as the header again'],
])('a table with %s is read, and what is skipped is named', async (_, lines, finding) => {
  const { rows, said } = await readFiles(generation(...lines));
  expect(rows).toEqual(['generation P1 2024-03-13 2', 'generation P2 2024-03-13 3']);
  expect(said('rows-skipped')).toEqual([`generation.csv, ${finding}.`]);
});

test.each<[string, string[], RegExp]>([
  ['a last line that was cut short', [FIRST, 'P2'], /row 3.*has 1 cells/],
  ['a bad last row after a gap', [FIRST, '', `RIO CLARO,13 marzo,${hours(3)}`], /row 4, column date/],
  ['a row with no plant', [FIRST, `,,${hours(2)}`], /row 3, column plant/],
  ['words among the rows', [FIRST, '', 'Lo que sigue va en MWh', SECOND], /row 4/],
  [
    'a bad row of a plant whose name has "total"',
    [`TOTAL SOLAR,2024-03-13,${hours('x')}`, `TOTAL SOLAR,2024-03-14,${hours(-1)}`],
    /row 3, column h1/,
  ],
  ['another unit', [`,,${hours('MWh')}`, FIRST], /row 2, column h1: "MWh" is not Firme's unit/],
])('%s is refused, not skipped', async (_, lines, message) => {
  expect(await refusalOf(generation(HEADER, ...lines))).toMatch(message);
});
