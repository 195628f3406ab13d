import type { TranslationOf } from '../../catalogue.js';
import type { ofAgents as english } from '../../en/timelines/of-agents.js';
import { counted, longDay, longTime, number, someOf } from '../values.js';

export const ofAgents: TranslationOf<typeof english> = {
  'wanted.readings': ({ most }) =>
    `una lista de 1 a ${number(most)} días de medidor, cada uno con "frontier", "date" y "kwh"`,
  'too-many-readings': ({ most }) => `Envíe de 1 a ${number(most)} días de medidor cada vez.`,
  'too-many-readings.apart': ({ from, to, most }) =>
    `Estas lecturas van del ${longDay(from)} al ${longDay(to)}. Envíe cada vez las de ${most} días como máximo.`,
  'too-many-readings.waiting': ({ most }) =>
    `Como máximo ${number(most)} de sus días de medidor pueden esperar al operador. Envíe los tardíos cuando haya decidido sobre esos.`,
  'not-the-agent.of-meter': ({ frontier, date }) => `${frontier} no es un medidor suyo el ${longDay(date)}.`,
  'conflicting-rows.readings': ({ frontier, date }) => `${frontier} tiene dos veces el ${longDay(date)}.`,
  'in-the-future.readings': ({ frontier, date, hour }) =>
    `La hora ${hour} del ${longDay(date)} no ha terminado, así que ${frontier} aún no puede tener su lectura.`,
  'doubt.late-readings': ({ retailer, count, meters, from, to }) =>
    `${retailer} envió fuera de plazo ${counted(count, 'día de medidor', 'días de medidor')} de ${someOf(meters)}, del ${longDay(from)} al ${longDay(to)}.`,
  'summary.sent-readings': ({ retailer }) => `Lecturas de ${retailer}`,

  'summary.proposal': ({ contract }) => `Propuesta del contrato DDV ${contract}`,
  'code-taken': ({ contract }) => `El código ${contract} ya está en uso. Elija otro.`,
  'bad-term': ({ from, to }) =>
    `Un contrato no puede ir del ${longDay(from)} al ${longDay(to)}: empieza hoy o después, y no termina antes de empezar.`,
  'unknown-frontier.not-its': ({ frontier, retailer }) =>
    `${frontier} aparece dos veces, o no es una frontera DDV de ${retailer}. El operador inscribe las fronteras nuevas, y registra las que cambian de comercializador.`,
  'not-registrable': ({ why }) => `No se puede registrar: ${why}`,
  'registration.taken': 'una de sus fronteras está en otro contrato en algunos de esos días.',
  'not-the-agent.of-proposal': 'Solo el generador de la planta, o el comercializador, puede acordar un contrato.',
  'not-the-agent.to-confirm': 'Debe confirmarlo la parte que no lo propuso.',
  'no-open-proposal': 'Esta propuesta ya no está abierta.',
  'no-open-proposal.another': ({ number: which }) =>
    `Este código se propuso de nuevo. Lea la propuesta ${which}, e indíquela en "proposal".`,
  'due.confirm': ({ by }) => `Confirme o descarte el contrato que propone ${by}`,
  'otherwise.lapses': 'la propuesta caduca',

  'wanted.pesos': 'pesos como texto, con dos decimales como máximo, por ejemplo "1250000.50"',
  'about.objection': ({ id }) => `Objeción ${id}`,
  'code-taken.objection': 'Esta objeción ya se presentó.',
  'no-such-objection': 'No existe esa objeción.',
  'objection-late': ({ version, period, closedAt }) =>
    `La ${version} (${longDay(period)}) se podía objetar hasta el ${longTime(closedAt)}.`,
  'already-answered': ({ id, result }) => `La objeción ${id} ya fue ${result === 'upheld' ? 'aceptada' : 'rechazada'}.`,
  'not-a-later-version': ({ run }) =>
    `La liquidación ${run} solo puede corregir una objeción aceptada, a una versión anterior de su periodo.`,
  'due.answer': ({ agent, period, version }) =>
    `Acepte o rechace lo que ${agent} objeta de la ${version} (${longDay(period)})`,
  'due.mend': ({ agent, period, version }) =>
    `Publique la versión que corrige la ${version} (${longDay(period)}) para ${agent}`,
  'otherwise.stays-open': 'sigue abierta',
  'objections.none': 'No hay objeciones.',
  'objections.figure': 'Cifra',
  'help.objections': 'Listar las objeciones de los agentes a las liquidaciones',
  'help.objections.answer': 'Aceptar o rechazar una objeción',
  'help.objections.id': 'como lo muestra "firme objections"',
  'help.objections.mended-by': 'el número de una liquidación que ya la corrigió',
};
