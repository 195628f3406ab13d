// Where a row came from, and what is wrong with one of its cells.
import type { Origin } from '../../core/values/source-row.js';
import type { Messages, Said } from '../catalogue.js';

type Place = Pick<Origin, 'file' | 'row'>;
type Key = { key: string };

/** Such as `plants.csv, row 3`. */
export const place = ({ file, row }: Place): string => `${file}, row ${row}`;

/** These are stored as the file of the rows that Firme makes itself, and compared: they cannot change. */
export const makers = {
  'made-by.contract': ({ key }: Key) => `the timeline of DDV contract ${key}`,
  'made-by.activation': ({ key }: Key) => `the activation of DDV contract ${key}`,
  'made-by.frontier': ({ key }: Key) => `the timeline of DDV frontier ${key}`,
  'made-by.approval': ({ key }: Key) => `the approved LBC of DDV frontier ${key}`,
  'made-by.bar-check': ({ key }: Key) => `the check of failed tests on ${key}`,
  'made-by.generation-test': ({ key }: Key) => `the generation test of plant ${key}`,
  'made-by.curve-update': ({ key }: Key) => `the curve update of ${key}`,
  'made-by.representative': ({ key }: Key) => `the change of representative of ${key}`,
  'made-by.typical-curves': ({ key }: Key) => `the typical curves through ${key}`,
  'made-by.readings': ({ key }: Key) => `the readings sent by ${key}`,
  'made-by.late-readings': ({ key }: Key) => `the late readings sent by ${key}`,
  'made-by.proposal': ({ key }: Key) => `the proposal of DDV contract ${key}`,
  'made-by.undo': ({ key }: Key) => `the undoing of batch ${key}`,
} satisfies Messages;

export const rows = {
  ...makers,
  source: ({ file }: { file: string }) => file,
  place,
  'row-fault': (at: Place & { column: string; cause: Said }) => `${place(at)}, column ${at.column}: ${at.cause}`,
} satisfies Messages;
