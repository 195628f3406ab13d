import type { TranslationOf } from '../../catalogue.js';
import type { rowFaults as english } from '../../en/files/row-faults.js';
import { place } from '../rows.js';
import { columnName } from '../tables.js';
import { longDay, number } from '../values.js';

const sharing = ({
  frontier,
  otherFrontier,
  meter,
  from,
  to,
}: Parameters<(typeof english)['clash.premises-differ']>[0]) =>
  `las fronteras ${frontier} y ${otherFrontier} comparten el medidor ${meter} del ${longDay(from)} al ${longDay(to)}`;

export const rowFaults: TranslationOf<typeof english> = {
  'row-key': ({ cells }) => cells.map(({ column, value }) => `${columnName(column)} ${longDay(value)}`).join(', '),

  'row.ends-first': ({ from, to }) => `el ${longDay(to)} es anterior al primer día, el ${longDay(from)}.`,
  'row.backs-itself': 'una planta no puede respaldarse a sí misma; registre cada una de sus unidades como una planta.',
  'row.own-resource': 'incluya solo los demás recursos de la planta, y no la planta misma.',
  'row.reserved-agent': '"demand" está reservado para quien paga la demanda no cubierta.',
  'row.ihf': 'el IHF es una fracción menor que 1, como 0.08.',
  'row.plant-of-frontier': 'las fronteras de generación y de consumo propio indican su planta, y las demás no.',
  'row.zero-rate': 'la tasa de cambio no puede ser cero.',
  'row.one-meter': ({ method }) =>
    `una frontera con el método ${method} tiene un medidor distinto del de la frontera comercial.`,
  'row.contradicts': ({ value, earlier, other, key }) =>
    `"${value}" contradice el valor "${earlier}" de ${place(other)}, que tiene la misma clave (${key}). Deje solo una de las dos filas.`,

  'row.unknown-code': ({ code, tables, nearest }) =>
    `${code} no está en ${tables.map((table) => `${table}.csv`).join(' ni en ')}.${nearest ? ` ¿Quiso decir ${nearest}?` : ''}`,
  'row.unknown-codes': ({ first, others, more }) =>
    `${first} Otros códigos desconocidos: ${others.join(', ')}${more > 0 ? ` y ${number(more)} más` : ''}.`,
  'row.already-registered': ({ contract }, { atTerminal }) =>
    `el contrato ${contract} está registrado con otras condiciones, y su seguimiento las conserva. Cámbielas con ${atTerminal ? '"firme ddv amend"' : 'una modificación del contrato'}, o anule el registro si fue un error${atTerminal ? ', con "firme ddv annul"' : ''}.`,
  'row.other-method': ({ frontier, method, other }) =>
    `la frontera ${frontier} tiene el método ${method} en ${place(other)}. Retire esa fila en la misma importación.`,
  'row.agent-rewritten': ({ plant, was, agent }) =>
    `esto reescribe el pasado: todos los días anteriores de ${plant} pasan de ${was} a ${agent}. Si la planta se vendió, deshaga este cambio e indique la fecha en plant_agents.csv.`,
  'row.registered-late': ({ contract, from }) =>
    `el contrato ${contract} empieza el ${longDay(from)}, y solo cuenta desde su registro.`,

  'resource.has-obligation': ({ resource, plant, other }) =>
    `${resource} es un recurso de ${plant}, y no puede tener una obligación (${place(other)}).`,
  'resource.has-contract': ({ resource, plant, other, contract }) =>
    `${resource} es un recurso de ${plant}, y no puede ser parte del contrato ${contract} (${place(other)}).`,
  'resource.of-resource': ({ plant, other }) => `${plant} es a su vez un recurso de otra planta (${place(other)}).`,

  'clash.frontier-in-two-contracts': ({ frontier, contract, otherContract, from, to }) =>
    `la frontera ${frontier} está en ${contract} y en ${otherContract} del ${longDay(from)} al ${longDay(to)}. Solo puede estar en un contrato a la vez.`,
  'clash.premises-in-two-contracts': (clash) =>
    `${sharing(clash)}, en ${clash.contract} y ${clash.otherContract}. Un predio solo puede estar en un contrato a la vez.`,
  'clash.premises-under-two-methods': (clash) =>
    `${sharing(clash)}, en ${clash.contract}. Un predio con una frontera con línea base de consumo no puede tener otra, pues una misma reducción contaría dos veces.`,
  'clash.premises-differ': (clash) =>
    `${sharing(clash)}, en ${clash.contract}, pero no todas sus fronteras comerciales. Cada una debe indicar en ddv_frontiers.csv todas las de su predio.`,
};
