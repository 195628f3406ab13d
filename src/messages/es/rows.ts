import type { Origin } from '../../core/values/source-row.js';
import type { TranslationOf } from '../catalogue.js';
import { makers as englishMakers, type rows as english } from '../en/rows.js';
import { longDay } from './values.js';

const makers = {
  'made-by.contract': ({ key }) => `el seguimiento del contrato DDV ${key}`,
  'made-by.activation': ({ key }) => `la activación del contrato DDV ${key}`,
  'made-by.frontier': ({ key }) => `el seguimiento de la frontera DDV ${key}`,
  'made-by.approval': ({ key }) => `la LBC aprobada de la frontera DDV ${key}`,
  'made-by.bar-check': ({ key }) => `la revisión de pruebas fallidas del ${longDay(key)}`,
  'made-by.generation-test': ({ key }) => `la prueba de generación de la planta ${key}`,
  'made-by.curve-update': ({ key }) => `la actualización de la curva de ${key}`,
  'made-by.representative': ({ key }) => `el cambio de representante de ${key}`,
  'made-by.typical-curves': ({ key }) => `las curvas típicas hasta ${longDay(key)}`,
  'made-by.readings': ({ key }) => `las lecturas enviadas por ${key}`,
  'made-by.late-readings': ({ key }) => `las lecturas tardías enviadas por ${key}`,
  'made-by.proposal': ({ key }) => `la propuesta del contrato DDV ${key}`,
  'made-by.undo': ({ key }) => `la reversión del lote ${key}`,
} satisfies TranslationOf<typeof englishMakers>;

/** A row's file, or what in Firme made it. */
export function source(file: string): string {
  for (const code of Object.keys(makers) as (keyof typeof makers)[]) {
    const stored = englishMakers[code]({ key: '' });
    if (file.startsWith(stored)) return makers[code]({ key: file.slice(stored.length) });
  }
  return file;
}

/** Such as `plants.csv, fila 3`. */
export const place = ({ file, row }: Pick<Origin, 'file' | 'row'>): string => `${source(file)}, fila ${row}`;

/** An origin's `joined`, which is stored in English. */
export const joinedSources = (joined: string): string =>
  joined.replace(/, row (?=\d+(;|$))/g, ', fila ').replace(/^its absence from /, 'su ausencia de ');

export const rows: TranslationOf<typeof english> = {
  ...makers,
  source: ({ file }) => source(file),
  place,
  'row-fault': (at) => `${place(at)}, columna ${at.column.replace(/^h1 to h24$/, 'h1 a h24')}: ${at.cause}`,
};
