import type { TranslationOf } from '../../catalogue.js';
import type { suspicions as english, SuspectRows } from '../../en/calculation/suspicions.js';
import { place } from '../rows.js';
import { counted, number } from '../values.js';

function suspectRows(found: SuspectRows): string {
  const { rows, others, subjects, subjectCount } = found;
  const first = `${place(found)} (${found.key}): ${found.cause}.`;
  if (rows === 1) return first;
  const places = others.map((other) => (other.file === found.file ? String(other.row) : place(other)));
  const listed = (items: string[], all: number) => [...items, ...(all > items.length ? ['…'] : [])].join(', ');
  const whose =
    subjects.length > 0 ? ` Son de ${counted(subjectCount, 'código')}: ${listed(subjects, subjectCount)}.` : '';
  return `${first} Lo mismo ocurre en ${counted(rows - 1, 'fila')} más (${listed(places, rows - 1)}).${whose}`;
}

const YARDSTICKS: Partial<Record<string, string>> = {
  usual: 'habituales',
  system: 'de todo el sistema',
  ddv_frontiers: 'de sus fronteras',
};

export const suspicions: TranslationOf<typeof english> = {
  'suspect-rows': suspectRows,
  'suspect-rows.grave': (found) => `Sospecha grave: ${suspectRows(found)}`,

  'suspicion.price': ({ column, value, least, most, unit }) =>
    `${column} vale ${number(value)}, y no está entre ${number(least)} y ${number(most)}. Verifique que esté en ${unit}`,
  'suspicion.start-up': ({ cop, usual }) =>
    `un arranque cuesta ${number(cop)} COP, y lo habitual en la planta son ${number(usual)} COP. Verifique que ambos estén en COP`,
  'suspicion.energy': ({ side, column, hour, kwh, by, against }) => {
    const [value, per] = hour
      ? [`h${hour} vale ${number(kwh)} kWh`, 'por hora']
      : [`${column ?? 'la fila'} equivale a ${number(kwh)} kWh al día`, 'al día'];
    return `${value}, muy por ${side === 'above' ? 'encima' : 'debajo'} de los ${number(against)} kWh ${per} ${YARDSTICKS[by] ?? `de ${by}.csv`}. Verifique la unidad de ambos`;
  },
  'suspicion.table-unit': ({ table, kwh, others }) =>
    `${table}.csv suma ${number(kwh)} kWh al día, y las demás energías, cerca de ${number(others)} kWh. Verifique que esté en kWh, y no en MWh`,
  'suspicion.surplus': ({ kwh, demand }) =>
    `las plantas generan ${number(kwh)} kWh al día para una demanda de ${number(demand)} kWh, y esta tiene el día más alto. Verifique que todas estén en kWh`,
  'suspicion.partial-day': ({ kwh, usual }) =>
    `la demanda es de ${number(kwh)} kWh, y lo habitual son ${number(usual)} kWh. El día puede estar incompleto`,
  'suspicion.published-demand': ({ kwh, published }) =>
    `la demanda es de ${number(kwh)} kWh, pero la cifra diaria de XM es de ${number(published)} kWh`,
  'suspicion.published-price': ({ weighted }) =>
    `ningún precio horario se acerca al precio ponderado de XM para el día, ${number(weighted)} COP/kWh`,
};
