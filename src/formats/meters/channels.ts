import { fact } from '../../core/values/facts.js';
import type { Records } from '../records/records.js';
import { directionIn, type MeterUnit, unitIn, withUnitApart } from '../records/units.js';
import { normalName } from '../sheets/sheet.js';

/** What a heading says of the figures under it. */
export interface Channel {
  index: number;
  /** The heading's other words, which name a frontier where there are several such columns. */
  label: string;
  unit?: MeterUnit;
  /** That is its unit unless something says otherwise. */
  impliesKwh?: boolean;
  isExport?: boolean;
  isBackup?: boolean;
  isRunningTotal?: boolean;
}

const anyOf = (words: string): RegExp => new RegExp(`^(${words.replaceAll(' ', '|')})$`);

const ENERGY = anyOf('usage energy energia consumo consumos consumption activa active');
const PLAIN = anyOf(
  '[kmg]?wh? value valor lectura lecturas reading medida de en a ea interval intervalo net neta neto main principal potencia power demanda demand',
);
const IMPORT = anyOf('impo import imported importad[ao] importacion imp taken tomada consumida');
const EXPORT = anyOf('expo export exported exportad[ao] exportacion exp inyectad[ao] generad[ao] excedentes?');
const BACKUP = anyOf('backup respaldo');
const RUNNING = anyOf('acumulad[ao] acum cumulative accumulated running register totalizador odometer');
const OTHER_QUANTITY = anyOf(
  'reactiv[ae] aparente apparent [km]?varh? [km]?vah? cop usd precio price cost costo tarifa co2 max maxim[ao] factor',
);
// Whose side "delivered" is on differs from one meter to the next, and a phase or a tariff is part of a frontier.
const NO_FRONTIER = anyOf(
  'del rec delivered received entregad[ao] recibid[ao] fase phase canal channel [ltq]\\d punta valle peak',
);
export const SIC_CODE = /^frt\d+$/i;

/** Undefined unless the column may hold active energy or power. */
function channelAt(records: Records, index: number): Channel | undefined {
  const heading = records.heading(index);
  const parts = withUnitApart(heading)
    .replace(/(Active|Energia|Energía)(?=[A-Z])/g, '$1 ')
    .replace(/(?<=wh)[ .-]+(?=[dr]\b)/i, ' ')
    .split(/[^\p{L}\p{N}.-]+/u)
    .map((part) => ({ part: part.replace(/^[.-]+|[.-]+$/g, ''), word: normalName(part) }))
    .filter(({ word }) => word && word !== directionIn(heading));
  const says = (pattern: RegExp) => parts.some(({ word }) => pattern.test(word));
  const unit = unitIn(heading);
  const impliesKwh = /kwh$/.test(records.names[index] ?? '') || says(SIC_CODE);
  const isEnergy =
    unit !== undefined ||
    impliesKwh ||
    says(ENERGY) ||
    ['value', 'lectura', 'reading'].includes(records.names[index] ?? '');
  if (!records.given.has(index) && (!isEnergy || says(OTHER_QUANTITY) || /\$|\/\s?[km]wh/i.test(heading)))
    return undefined;
  const isRunningTotal = says(RUNNING);
  const known = [ENERGY, PLAIN, IMPORT, EXPORT, BACKUP, RUNNING, ...(isRunningTotal ? [/^total$/] : [])];
  return {
    index,
    label: parts
      .filter(({ word }) => !known.some((pattern) => pattern.test(word)))
      .map(({ part }) => part)
      .join(' '),
    unit,
    impliesKwh,
    isExport:
      directionIn(heading) === 'r' ||
      says(EXPORT) ||
      /(wh|\ba|\bea|activa|active)\s?[-−](?!\s*[\p{L}\p{N}])|[-−](kwh|a)\s*($|[([])/iu.test(heading),
    isBackup: says(BACKUP),
    isRunningTotal,
  };
}

/** Those that pass, unless none does. */
function preferring(channels: Channel[], passes: (channel: Channel) => boolean): Channel[] {
  return channels.some(passes) ? channels.filter(passes) : channels;
}

/** The columns of an export that hold a frontier's energy. A label is left only where it names the frontier. */
export function channelsOf(records: Records, taken: number[]): Channel[] {
  let channels = records.names.flatMap((_, index) => (taken.includes(index) ? [] : (channelAt(records, index) ?? [])));
  for (const passes of [
    ({ index }: Channel) => records.given.has(index),
    ({ unit, impliesKwh }: Channel) => (unit ? !unit.isPower : impliesKwh === true),
    ({ isRunningTotal }: Channel) => !isRunningTotal,
    ({ label }: Channel) => !/^total/i.test(label),
    // Beside its consumption, a meter's reading is its register.
    ({ index }: Channel) => !/^(lectura|reading)/i.test(records.heading(index)),
    ({ label }: Channel) => label === '' || SIC_CODE.test(label),
  ])
    channels = preferring(channels, passes);
  const [only] = channels;
  return only && channels.length === 1 && !SIC_CODE.test(only.label) ? [{ ...only, label: '' }] : channels;
}

export function checkToldApart(records: Records, channels: Channel[], hasFrontierColumn: boolean): void {
  const kinds = new Set(channels.map(({ label, isExport, isBackup }) => [label, isExport, isBackup].join()));
  const isNoFrontier = ({ label }: Channel) =>
    label !== '' &&
    (hasFrontierColumn ||
      normalName(label)
        .split('_')
        .some((word) => NO_FRONTIER.test(word)));
  if (kinds.size === channels.length && !channels.some(isNoFrontier)) return;
  const headings = channels.map(({ index }) => records.heading(index)).join(', ');
  records.refuseHeader('ambiguous-columns', headings, fact('export.several-energies'));
}
