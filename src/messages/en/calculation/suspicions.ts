// Values that are valid, and probably wrong.
import type { TableName } from '../../../core/inputs/tables.js';
import type { Messages, Said } from '../../catalogue.js';
import { place } from '../rows.js';
import { counted } from '../values.js';

export interface SuspectRows {
  file: string;
  row: number;
  key: Said;
  cause: Said;
  table: string;
  rows: number;
  /** The first of the other rows, and of all their subjects if there are several. */
  others: { file: string; row: number }[];
  subjects: string[];
  subjectCount: number;
}

function suspectRows(found: SuspectRows): string {
  const { rows, others, subjects, subjectCount } = found;
  const first = `${place(found)} (${found.key}): ${found.cause}.`;
  if (rows === 1) return first;
  const places = others.map((other) => (other.file === found.file ? String(other.row) : place(other)));
  const listed = (items: string[], all: number) => [...items, ...(all > items.length ? ['…'] : [])].join(', ');
  const whose =
    subjects.length > 0 ? ` They are of ${counted(subjectCount, 'code')}: ${listed(subjects, subjectCount)}.` : '';
  return `${first} Also ${counted(rows - 1, 'more row')} (${listed(places, rows - 1)}).${whose}`;
}

const YARDSTICKS: Partial<Record<string, string>> = {
  usual: 'its usual',
  system: "the whole system's",
  ddv_frontiers: "its frontiers'",
};

export const suspicions = {
  'suspect-rows': suspectRows,
  'suspect-rows.grave': (found: SuspectRows & { grave: 'yes'; identity: string }) => `Grave: ${suspectRows(found)}`,

  'suspicion.price': ({
    column,
    value,
    least,
    most,
    unit,
  }: Record<'column' | 'value' | 'least' | 'most' | 'unit', string>) =>
    `${column} is ${value}, outside ${least} to ${most}. Check that it is in ${unit}`,
  'suspicion.start-up': ({ cop, usual }: { cop: string; usual: string }) =>
    `a start costs ${cop} COP, against the plant's usual ${usual} COP. Check that both are in COP`,
  'suspicion.energy': ({
    side,
    column,
    hour,
    kwh,
    by,
    against,
  }: {
    side: 'above' | 'below';
    column?: string;
    hour?: number;
    kwh: string;
    by: TableName | 'usual' | 'system';
    against: string;
  }) => {
    const [value, per] = hour
      ? [`h${hour} is ${kwh} kWh`, 'an hour']
      : [`${column ?? 'it'} comes to ${kwh} kWh a day`, 'a day'];
    const whose = YARDSTICKS[by];
    return `${value}, far ${side} ${whose ?? 'the'} ${against} kWh ${per}${whose ? '' : ` in ${by}`}. Check the unit of both`;
  },
  'suspicion.table-unit': ({ table, kwh, others }: { table: string; kwh: string; others: string }) =>
    `${table} adds up to ${kwh} kWh a day, and the other energies to about ${others} kWh. Check that it is in kWh, and not MWh`,
  'suspicion.surplus': ({ kwh, demand }: { kwh: string; demand: string }) =>
    `the plants generate ${kwh} kWh a day for a demand of ${demand} kWh, and this one has the largest day. Check that each is in kWh`,
  'suspicion.partial-day': ({ kwh, usual }: { kwh: string; usual: string }) =>
    `demand is ${kwh} kWh, against a usual ${usual} kWh. The day may be partial`,
  'suspicion.published-demand': ({ kwh, published }: { kwh: string; published: string }) =>
    `demand is ${kwh} kWh, but XM's daily figure is ${published} kWh`,
  'suspicion.published-price': ({ weighted }: { weighted: string }) =>
    `no hourly price is near XM's weighted price for the day, ${weighted}`,
} satisfies Messages;
