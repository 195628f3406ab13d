import type { TranslationOf } from '../../catalogue.js';
import { type Cost, type fetching as english, SERVICES } from '../../en/files/fetch.js';
import { counted, longDay, longDays, number } from '../values.js';

const publisher = (name: string): string => (name === SERVICES.xm ? 'La API de XM' : name);

const COSTS: Record<Cost, string> = {
  nothing: 'No se pierde nada',
  runs: 'Esos días no se podrán liquidar mientras no importe el dato de otra fuente',
  'scarcity-days': 'Si alguno es un día de escasez, no se podrá liquidar. Los demás sí',
  'scarcity-price':
    'Antes de marzo de 2025 esos días no se podrán liquidar. Desde entonces, las desviaciones se liquidan al precio de activación',
  'middle-price':
    'El precio de escasez superior se toma como el de activación, y no se señalan los días por encima del intermedio',
  shadow: 'Se puede liquidar sin el dato, pero la verificación de un agente lo necesita en published_figures',
  checks: 'Se puede liquidar sin el dato, que solo sirve para comprobar',
};

export const fetching: TranslationOf<typeof english> = {
  'fetch.series': ({ series, from, to }) => `${series} del ${longDay(from)}${from === to ? '' : ` al ${longDay(to)}`}`,
  'fetch.plant-list': 'el listado de plantas',
  'fetch.asking': ({ service, what }) => `${publisher(SERVICES[service])}: ${what}`,
  'fetch.step': ({ step, steps, doing }) => `[${step}/${steps}] ${doing}`,
  'fetch.again': ({ cause }) => `  Se intenta de nuevo: ${cause}.`,

  'service-down': ({ service }) =>
    `${publisher(SERVICES[service])} sigue fallando, así que no se le pidió nada más. Repita la descarga para continuar.`,
  'fetch-failed': ({ service, what, cause }) =>
    `${publisher(SERVICES[service])} no entregó ${what}: ${cause}. Repita la descarga para continuar.`,
  'not-published': ({ service, series, dates }) =>
    `${publisher(service)} no ha publicado ${series} del ${longDays(dates)}.`,
  'cannot-write': ({ file, cause }) => `No se puede escribir ${file}: ${cause}`,

  'reply.none': ({ host, cause }) => `${host} no respondió (${cause})`,
  'reply.status': ({ status, reason }) => `respondió con el código ${status}${reason ? `: "${reason}"` : ''}`,
  'reply.wait': ({ status, minutes }) =>
    `respondió con el código ${status}, y pide esperar ${counted(minutes, 'minuto')}`,
  'reply.too-large': ({ bytes }) => `su respuesta tiene más de ${number(bytes)} bytes`,
  'reply.empty': 'su respuesta está vacía',
  'reply.not-json': 'su respuesta no es JSON',
  'reply.refused': ({ reason }) =>
    reason ? `rechazó la solicitud: ${reason}` : 'rechazó la solicitud sin dar un motivo',
  'reply.unknown-form': 'su respuesta no tiene la forma que indica su documentación',
  'reply.other-series': ({ series }) => `su respuesta es de ${JSON.stringify(series)}`,
  'reply.unreadable': ({ fault }) => `su respuesta${fault.replace(/\.$/, '')}`,
  'fetch-failed.gone': ({ service, series, dates, cause, cost, other }) =>
    `${publisher(SERVICES[service])} no entrega ${series} del ${longDays(dates)}: ${cause}. ${COSTS[cost]}${other ? `: ${other} tiene lo mismo` : ''}.`,
  'not-final': ({ month, from }) =>
    `Las cifras de XM de ${longDay(month)} pueden cambiar hasta su TXF. Repita la descarga de todo el mes a partir del ${longDay(from)}.`,
};
