import { daysOf } from '../../src/core/values/calendar/dates.js';
import { isPresent, present } from '../../src/core/values/collections.js';
import { hours } from './files.js';

export const XM_HOURLY = `Id,Values_code,${hours((hour) => `Values_Hour${String(hour).padStart(2, '0')}`)},Date`;
export const XM_DAYS = ['2024-03-13', '2024-03-14', '2024-03-15'];

const overDays = (header: string, rows: string[]) => [
  header,
  ...XM_DAYS.flatMap((date) => rows.map((row) => `${row},${date}`)),
];
const byPlant = (values: Record<string, number>) =>
  overDays(
    'Id,Code,Value,Date',
    Object.entries(values).map(([plant, value]) => `Recurso,${plant},${value}`),
  );
const hoursByPlant = (values: Record<string, number>) =>
  overDays(
    XM_HOURLY,
    Object.entries(values).map(([plant, value]) => `Recurso,${plant},${hours(value)}`),
  );
const system = (value: string) =>
  overDays(value.includes(',') ? XM_HOURLY : 'Id,Value,Date', [
    value.includes(',') ? `Sistema,Sistema,${value}` : `Sistema,${value}`,
  ]);

/** Three days of an invented market as XM's client saves them. T2 is idle, and N1 is not centrally dispatched. */
const WHOLE = {
  ListadoRecursos: [
    'Id,Values_Code,Values_Name,Values_Type,Values_Disp,Values_CompanyCode,Date',
    ...['H1', 'T1', 'T2', 'N1'].map(
      (plant) =>
        `Sistema,${plant},PLANTA ${plant},TERMICA,${plant === 'N1' ? 'NO ' : ''}DESPACHADO CENTRALMENTE,A${plant},2024-03-20`,
    ),
  ],
  ObligEnerFirme: byPlant({ H1: 15_000, T1: 4000, T2: 2000, N1: 1200 }),
  PrecCargConf: byPlant({ H1: 70.5, T1: 70.5, T2: 70.5 }),
  ComContRespEner: byPlant({ T1: 500 }),
  VentContRespEner: byPlant({ H1: 500 }),
  DDVContratada: byPlant({ H1: 0, T1: 200, T2: 0, N1: 0 }),
  DispoCome: hoursByPlant({ H1: 800, T1: 100, T2: 90 }),
  Gene: hoursByPlant({ H1: 750, T1: 100, N1: 50 }),
  GeneIdea: hoursByPlant({ H1: 760, T1: 90, N1: 50 }),
  DemaCome: system(hours(900)),
  ExpoEner: system(hours((hour) => (hour === 1 ? 50 : ''))),
  PrecBolsNaci: system(hours(300)),
  PrecEscaAct: system('1000'),
  PrecEscaPon: system('950'),
};

export type XmEdits = Partial<Record<keyof typeof WHOLE, (line: string) => string | undefined>>;

/** The whole download, with some series' lines changed or, for undefined, left out. */
export const xmDownload = (edits: XmEdits = {}): Record<string, string[]> =>
  Object.fromEntries(
    Object.entries(WHOLE).map(([metric, [header = '', ...rows]]) => {
      const edit = edits[metric as keyof XmEdits] ?? ((line) => line);
      return [`${metric}.csv`, [header, ...rows.map(edit).filter(isPresent)]];
    }),
  );

/** The first day's lines, on each day of a month. */
export const xmMonth = (month: string, edits: XmEdits = {}): Record<string, string[]> =>
  Object.fromEntries(
    Object.entries(xmDownload(edits)).map(([name, [header = '', ...lines]]) => {
      const first = lines.filter((line) => line.endsWith(present(XM_DAYS[0])));
      const moved = daysOf(month).flatMap((day) => first.map((line) => line.slice(0, -day.length) + day));
      return [name, [header, ...(first.length > 0 ? moved : lines)]];
    }),
  );
