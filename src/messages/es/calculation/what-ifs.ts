import type { TableName } from '../../../core/inputs/tables.js';
import type { Reader, TranslationOf } from '../../catalogue.js';
import type { whatIfs as english } from '../../en/calculation/what-ifs.js';
import { place } from '../rows.js';
import { counted, longDay, longDays, number } from '../values.js';

const AWARDS = 'daily_obligations la reemplaza. Cambie allí energy_kwh o price_cop_per_kwh';

const OVERRIDDEN: Partial<Record<TableName, string>> = {
  backup_contracts:
    'los totales de daily_cover lo reemplazan. Para sumarlo a ellos, agréguele una columna "adicional" con sí',
  ddv_contracts:
    'los totales de daily_cover reemplazan su energía contratada. Cambie allí ddv_contracted_kwh y ddv_verified_kwh',
};

const UNREAD: Partial<Record<TableName, string>> = {
  availability: 'La disponibilidad solo cuenta en una planta que tiene obligación o vende respaldo',
  generation:
    'La generación solo cuenta en un mes, y en una planta despachada centralmente. La de las demás va en spot_sales, y la RRID depende de la disponibilidad',
  spot_sales: 'Las ventas en bolsa solo cuentan en un mes, y en una planta no despachada centralmente',
  ideal_generation: 'La generación ideal solo cuenta en un día de escasez, o en uno con ofertas',
  demand: 'Con obligaciones publicadas, la demanda solo cuenta en un día de escasez. Cambie daily_obligations',
  capacities: 'La capacidad solo cuenta con las reglas de 2006. Cambie la disponibilidad',
  backup_contracts: 'Un contrato solo cuenta si su vendedor o su comprador está en la liquidación',
  readings: 'Las lecturas cuentan en los días activados de un contrato DDV, y en una planta sin fila en "generation"',
};

const orShadow = ({ atTerminal }: Reader): string =>
  atTerminal ? ' "firme shadow" le da a un agente su F, con el CERE publicado.' : '';

export const whatIfs: TranslationOf<typeof english> = {
  'idle-rows': ({ file, row, key, rows, cause }) =>
    `${place({ file, row })} (${key})${rows > 1 ? `, y ${rows - 1} más` : ''}: ${cause}`,
  'idle.overridden': ({ table, dates }) => `${OVERRIDDEN[table] ?? AWARDS} (${longDays(dates)}).`,
  'idle.other-period': ({ period }) =>
    `no se usa, porque no corresponde al periodo (${longDay(period)}). Cambie sus fechas.`,
  'idle.unread': ({ table }) =>
    `no se usa. ${UNREAD[table] ?? 'La explicación de cada cifra muestra las filas de las que sale'}.`,

  'partial-market': ({ kwh, demand }, reader) =>
    `Las plantas del mes recaudan sobre ${number(kwh, 0)} kWh, frente a una demanda de ${number(demand, 0)}. Si no son todas las del mercado, el CERE, el VR y F son incorrectos.${orShadow(reader)}`,
  'partial-market.one-agent': ({ agent }, reader) =>
    `Todas las plantas son de ${agent}, así que su F suma cero.${orShadow(reader)}`,
  'cere-differs': ({ cere, published }, reader) =>
    `El CERE de esta liquidación es ${number(cere, 5)} COP/kWh, y el de XM es ${number(published, 5)}. Pueden faltar plantas o ventas en bolsa.${orShadow(reader)}`,
  'suspicion.ideal': ({ kwh, available }) =>
    `su generación ideal de ${number(kwh, 0)} kWh supera su disponibilidad de ${number(available, 0)}. Si cambió una, cambie también la otra`,
  'shadow-no-cere': ({ month }) =>
    `No hay un CERE publicado para ${longDay(month)}. Descargue el mes, o entregue un archivo published_figures.csv con las columnas figure,date,value y la fila cere,${month}-01,<COP/kWh>.`,
  'shadow-no-rows': ({ agent, month }) =>
    `Ninguna planta de ${agent} tiene obligación, generación ni ventas en bolsa en ${longDay(month)}.`,
  'shadow-no-obligation': ({ plant, month }) =>
    `${plant} no tiene obligación en ${longDay(month)}, así que no recibe remuneración. Si la tiene, entréguela en daily_obligations.`,
  'shadow-no-deviations': ({ days }) =>
    `Se dejan por fuera las desviaciones de ${counted(days, 'día')} de escasez: necesitan las filas de todo el mercado. Se facturan además de F.`,
  'shadow-computed-obligations':
    'Las obligaciones diarias se calcularon con las asignaciones, sin la DDV de los demás agentes, así que el VD es aproximado. Entregue las de XM en daily_obligations.',
  'shadow-exports':
    'Con estas reglas, una planta no recauda sobre su parte de las exportaciones. Eso necesita las filas de todo el mercado, así que aquí el VR va sobre toda su generación, y sobra esa parte.',
  'shadow-no-cover':
    'Los archivos no traen respaldo ni DDV, así que el VD no los cuenta. Si los hubo, entregue los totales de XM en daily_cover.',
  'shadow-no-spot-sales': ({ plant }) =>
    `${plant} no es despachada centralmente y no tiene filas en spot_sales, así que su VR es cero.`,
  'shadow-backup-of-others': ({ contract }) =>
    `Lo que vale el contrato de respaldo ${contract} depende de la disponibilidad, la obligación, la generación ideal y los demás contratos de la otra planta. Si no los tiene, entregue los totales de XM en daily_cover.`,
  'shadow-no-verified-ddv':
    'daily_cover trae DDV contratada sin ddv_verified_kwh. El cargo DDV la toma toda como verificada en un día de escasez, y nada en los demás.',
};
