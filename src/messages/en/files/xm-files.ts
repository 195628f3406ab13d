// The files of XM's portals, and the ASIC's reports.
import type { Day } from '../../../core/values/calendar/dates.js';
import type { Messages } from '../../catalogue.js';
import { place } from '../rows.js';
import type { Place } from './row-faults.js';

export const xmFiles = {
  'skipped.unused-data-set': "settlement does not need this data set of SIMEM's",
  'skipped.unused-series':
    "settlement does not need this series of XM's API, or its name does not hold its metric, as Gene_Recurso does",
  'skipped.other-entity': ({ series, entity, written }: { series: string; entity: string; written: string }) =>
    `Firme uses ${series} by ${entity}, and this is by ${written || 'something else'}`,
  'skipped.unused-kind': ({ kinds }: { kinds: string[] }) =>
    `of ASIC's files, settlement needs only ${kinds.join(', ')}`,
  'skipped.earlier-version': ({ later }: { later: string }) => `${later} is a later version`,
  'skipped.bad-date': ({ date }: { date: string }) => `${date} is not a date`,
  'skipped.no-year': ({ month }: { month: string }, { atTerminal }) =>
    `its name has no year. ${atTerminal ? `Put it in a folder such as 2024-${month}, or add --year` : 'It can be imported only at a terminal, where its folder gives the year'}`,
  'skipped.baseline-working': (_: unknown, { atTerminal }) =>
    `it is the working of a baseline report, which ${atTerminal ? '"firme baseline"' : 'Firme'} does again`,

  'xm.several-plants': ({ name, plants }: { name: string; plants: string[] }) =>
    `${JSON.stringify(name)} is the name of ${plants.length} plants: ${plants.join(', ')}. Write the code of one in its place.`,
  'xm.no-plant': ({ name }: { name: string }) =>
    `${JSON.stringify(name)} is the name of no plant. Import ListadoRecursos with it, or give a plant that name in plants.csv.`,
  'xm.bad-dispatch': 'it is not DESPACHADO CENTRALMENTE or NO DESPACHADO CENTRALMENTE.',
  'xm.bad-version': ({ version }: { version: string }) =>
    `${JSON.stringify(version)} is not TX1, TX2, TXR, TXF, TX3, ….`,
  'xm.bad-unit': ({ unit }: { unit: string }) =>
    `${JSON.stringify(unit)} is not a unit that Firme can turn into kWh, kW or COP/kWh.`,
  'xm.other-unit': "it is not in XM's unit.",
  'xm.contradicts': ({ other, plant, date }: { other: Place; plant: string; date: Day }) =>
    `it contradicts ${place(other)}, which is also for ${`${plant} ${date}`.trim()}.`,
  'xm.below-exports': ({ hour }: { hour: number }) => `demand is below exports in hour ${hour}.`,
  'failures-open': ({ file }: { file: string }) =>
    `${file} does not say when a failure ends. Each holds until meter_failures gives it a last day.`,

  'lbc-report.no-days': 'no day is under it.',
  'lbc-report.ends-early': ({ last, stated }: { last: Day; stated: string }) =>
    `the days end on ${last}, but the report says that they run to ${stated}.`,
  'lbc-report.lacks-meter': ({ date, kwh }: { date: Day; kwh: string }) =>
    `the rows of ${date} add up to ${kwh} kWh, which is less, so a meter's row is missing.`,
  'lbc-report.total-differs': ({ kwh }: { kwh: string }) =>
    `the hours add up to ${kwh} kWh, and they are what is used.`,
  'lbc-report.other-method': ({ frontier, method, other }: { frontier: string; method: string; other: Place }) =>
    `this is a baseline's report, but frontier ${frontier} is ${method} in ${place(other)}.`,
  'lbc-report.premises-differ': ({ frontier, meter, other }: { frontier: string; meter: string; other: Place }) =>
    `the report does not have ${meter}, which ${place(other)} gives frontier ${frontier}. Make them agree.`,
  'lbc-report.premises-changed': ({ frontier, meter, other }: { frontier: string; meter: string; other: Place }) =>
    `the report does not have ${meter}, which ${place(other)} gives frontier ${frontier}. It leaves the premises, on past days too.`,
  'report-unnamed': ({ file }: { file: string }, { atTerminal }) =>
    `${file} gives only readings, since its name has no DDV frontier. ${atTerminal ? 'Add --frontier CODE' : 'Name it Generar_Reporte_CODE'} to take its meters as that frontier's premises.`,

  'skipped.no-tests': 'it is hidden, or is no report of tests',
  'not-a-report': ({ file }: { file: string }) =>
    `${file} has no report of DDV tests: no header has columns such as PredioID, CRME and BanderaExitoASIC.`,
  'empty-file.no-tests': ({ file }: { file: string }) => `${file} has a header, and no test under it.`,
  'test-repeated': ({ file }: { file: string }) => `${file} has some tests twice. Each counts once.`,
  'test-report.other-verdict': ({ row }: { row: number }) =>
    `row ${row} has the same test with another verdict. This later one is kept.`,
  'xm.left-out': ({ names, more }: { names: string[]; more: number }) =>
    `no listed plant is called ${names.join(', ')}${more > 0 ? `, nor by ${more} more names` : ''}, so those rows are left out. If one is needed, give its plant that name in plants.csv.`,
  'names-only': ({ file }: { file: string }) =>
    `${file} gives the codes of the plants that Sinergox's reports name. It has no agents' codes, so the plants themselves come from ListadoRecursos or plants.csv.`,
  'skipped.early-price': 'before March 2025, a settlement takes the activation price and not this one',
} satisfies Messages;
