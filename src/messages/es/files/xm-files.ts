import type { TranslationOf } from '../../catalogue.js';
import type { xmFiles as english } from '../../en/files/xm-files.js';
import { place } from '../rows.js';
import { allOf, longDay, number } from '../values.js';

export const xmFiles: TranslationOf<typeof english> = {
  'skipped.unused-data-set': 'la liquidación no necesita este conjunto de datos de SIMEM',
  'skipped.unused-series':
    'la liquidación no necesita esta serie de la API de XM, o su nombre no incluye la métrica, como en Gene_Recurso',
  'skipped.other-entity': ({ series, entity, written }) =>
    `Firme usa ${series} por ${entity}, y este archivo es por ${written || 'otra entidad'}`,
  'skipped.unused-kind': ({ kinds }) => `de los archivos del ASIC, la liquidación solo necesita ${allOf(kinds)}`,
  'skipped.earlier-version': ({ later }) => `${later} es una versión posterior`,
  'skipped.bad-date': ({ date }) => `${date} no es una fecha`,
  'skipped.no-year': ({ month }, { atTerminal }) =>
    `su nombre no tiene el año. ${atTerminal ? `Póngalo en una carpeta como 2024-${month}, o agregue --year` : 'Solo se puede importar desde una terminal, donde su carpeta indica el año'}`,
  'skipped.baseline-working': (_, { atTerminal }) =>
    `son los cálculos de un reporte de línea base de consumo, que ${atTerminal ? '"firme baseline"' : 'Firme'} hace de nuevo`,

  'xm.several-plants': ({ name, plants }) =>
    `${JSON.stringify(name)} es el nombre de ${plants.length} plantas: ${allOf(plants)}. Escriba en su lugar el código de una de ellas.`,
  'xm.no-plant': ({ name }) =>
    `${JSON.stringify(name)} no es el nombre de ninguna planta. Importe también ListadoRecursos, o dé ese nombre a una planta en plants.csv.`,
  'xm.bad-dispatch': 'no es DESPACHADO CENTRALMENTE ni NO DESPACHADO CENTRALMENTE.',
  'xm.bad-version': ({ version }) => `${JSON.stringify(version)} no es una versión como TX1, TX2, TXR, TXF o TX3.`,
  'xm.bad-unit': ({ unit }) =>
    `${JSON.stringify(unit)} no es una unidad que Firme pueda convertir a kWh, kW o COP/kWh.`,
  'xm.other-unit': 'no está en la unidad de XM.',
  'xm.contradicts': ({ other, plant, date }) =>
    `contradice otro dato (${place(other)}) ${plant && `de ${plant} `}del mismo día, el ${longDay(date)}.`,
  'xm.below-exports': ({ hour }) => `la demanda es menor que las exportaciones en la hora ${hour}.`,
  'failures-open': ({ file }) =>
    `${file} no dice cuándo termina cada falla. Cada una sigue vigente hasta que meter_failures le dé un último día.`,

  'lbc-report.no-days': 'no tiene ningún día debajo.',
  'lbc-report.ends-early': ({ last, stated }) =>
    `los días terminan el ${longDay(last)}, pero el reporte dice que van hasta el ${stated}.`,
  'lbc-report.lacks-meter': ({ date, kwh }) =>
    `las filas del ${longDay(date)} suman ${number(kwh)} kWh, que es menos, así que falta la fila de un medidor.`,
  'lbc-report.total-differs': ({ kwh }) => `las horas suman ${number(kwh)} kWh, y son ellas las que se usan.`,
  'lbc-report.other-method': ({ frontier, method, other }) =>
    `este es un reporte de línea base de consumo, pero la frontera ${frontier} tiene el método ${method} en ${place(other)}.`,
  'lbc-report.premises-differ': ({ frontier, meter, other }) =>
    `el reporte no tiene ${meter}, que es de la frontera ${frontier} según ${place(other)}. Haga que coincidan.`,
  'lbc-report.premises-changed': ({ frontier, meter, other }) =>
    `el reporte no tiene ${meter}, que es de la frontera ${frontier} según ${place(other)}. Sale del predio, también en los días pasados.`,
  'report-unnamed': ({ file }, { atTerminal }) =>
    `${file} solo aporta lecturas, pues su nombre no incluye una frontera DDV. ${atTerminal ? 'Agregue --frontier CÓDIGO' : 'Llámelo Generar_Reporte_CÓDIGO'} para tomar sus medidores como el predio de esa frontera.`,

  'skipped.no-tests': 'es una hoja oculta, o no es un reporte de pruebas',
  'not-a-report': ({ file }) =>
    `${file} no tiene un reporte de pruebas de DDV: ningún encabezado tiene columnas como PredioID, CRME y BanderaExitoASIC.`,
  'empty-file.no-tests': ({ file }) => `${file} tiene un encabezado, pero ninguna prueba debajo.`,
  'test-repeated': ({ file }) => `${file} tiene algunas pruebas repetidas. Cada una cuenta una sola vez.`,
  'test-report.other-verdict': ({ row }) =>
    `la fila ${row} tiene la misma prueba con otro resultado. Se conserva esta, que es posterior.`,
  'xm.left-out': ({ names, more }) =>
    `ninguna planta del listado se llama ${names.join(', ')}${more > 0 ? ` (y ${more} más)` : ''}, así que esas filas se omiten. Si necesita alguna, dé ese nombre a su planta en plants.csv.`,
  'names-only': ({ file }) =>
    `${file} da el código de las plantas que nombran los informes de Sinergox. No tiene códigos de agente, así que las plantas se toman de ListadoRecursos o de plants.csv.`,
  'skipped.early-price': 'antes de marzo de 2025, la liquidación toma el precio de activación y no este',
};
