import type { EventMessages } from '../../en/timelines/events.js';
import { CND_USUAL_REASON } from '../../en/timelines/notices.js';
import { allOf, longDay, longTime, number, pesos } from '../values.js';

const KINDS: Partial<Record<string, string>> = {
  first: 'primera',
  retest: 'segunda',
  periodic: 'periódica',
  shortfall: 'por incumplimiento',
};

export const kindOfTest = (kind: string): string => KINDS[kind] ?? kind;

export const cndReason = (reason: string): string => (reason === CND_USUAL_REASON ? 'seguridad del sistema' : reason);

const NOTHING_TO_DO = 'No se requiere ninguna acción.';
const ADJUSTED = 'Los meses facturados se ajustan sin más trámite.';

const declaredPassed: EventMessages['declared-passed'] = ({ test, readingsDueAt }) =>
  `La prueba ${test} se declara exitosa. Sus lecturas, que vencen el ${longTime(readingsDueAt)}, deben confirmarlo.`;

export const events: EventMessages = {
  'entered-late': ({ receivedAt, reason }) =>
    `Se recibió el ${longTime(receivedAt)}, y se registró después: ${reason}.`,
  'test-drawn': ({ test, kind, frontiers, day }) =>
    `La prueba ${test} (${kindOfTest(kind)}) de ${allOf(frontiers)} queda sorteada para el ${longDay(day)}.`,
  'no-notice-needed': ({ test, day }) =>
    `La DDV está activada para el ${longDay(day)}, por lo que la prueba ${test} no tiene aviso.`,
  'notice-missed': ({ test, day }) =>
    `Firme no estuvo en marcha a tiempo para avisar la prueba ${test} del ${longDay(day)}. El silencio no contará como falla.`,
  'test-notified': ({ test, day, hours, allowances, declareBy, isLate }) =>
    [
      `La prueba ${test} es el ${longDay(day)}: ${hours.join('; ')}.`,
      ...allowances,
      `Declare su resultado a más tardar el ${longTime(declareBy)}.`,
      ...(isLate ? ['Este aviso llega tarde, y el silencio no contará como falla.'] : []),
    ].join(' '),
  'test-ended': ({ test, activated }) =>
    `La prueba ${test} terminó, y espera ${activated ? 'las lecturas del día activado' : 'su declaración'}.`,
  'declaration-due': ({ test, declareBy }) =>
    `Declare la prueba ${test} a más tardar el ${longTime(declareBy)}, o se tendrá por fallida.`,
  'declared-passed': declaredPassed,
  'failure-replaced': declaredPassed,
  'declared-again': ({ test, result }) =>
    `La prueba ${test} ya se había declarado ${result === 'passed' ? 'exitosa' : 'fallida'}, y así se mantiene.`,
  'rest-awaits-readings': ({ frontiers, readingsDueAt }) =>
    `Las lecturas de ${allOf(frontiers)}, que vencen el ${longTime(readingsDueAt)}, deben confirmar el resto.`,
  'readings-awaited': ({ day, until }) =>
    `Faltan lecturas del ${longDay(day)}. Se esperan hasta el ${longTime(until)}.`,
  'test-passed': ({ test, day }) => `La prueba ${test} del ${longDay(day)} fue exitosa. ${NOTHING_TO_DO}`,
  'test-failed': ({ test, day, cause, next }) => `La prueba ${test} del ${longDay(day)} falló: ${cause}. ${next}`,
  'request-due': ({ closesAt, otherwise }) =>
    `Solicite una prueba a más tardar el ${longTime(closesAt)}, o ${otherwise}.`,
  'no-day-left': () =>
    'La solicitud llegó a tiempo, pero al contrato no le queda ningún día para la prueba. Las fronteras la deben en su próximo contrato.',
  'test-moved': ({ reason, test, from, to }) =>
    `El CND trasladó la prueba ${test} del ${longDay(from)}: ${cndReason(reason)}. Ahora es el ${longDay(to)}.`,
  'test-postponed': ({ reason, test }) =>
    `El CND canceló la prueba ${test}: ${cndReason(reason)}. Se sortea de nuevo el próximo viernes o, si no, las fronteras la deben en su próximo contrato.`,
  'test-retargeted': ({ reason, test, frontier, kwh }) =>
    `El CND fijó la desconexión objetivo de ${frontier} en la prueba ${test} en ${number(kwh)} kWh por hora: ${cndReason(reason)}.`,
  'programme-set': ({ day, kwh, replaced }) =>
    `El programa de desconexión del ${longDay(day)} es de ${number(kwh)} kWh.${replaced ? ` Reemplaza uno de ${number(replaced)} kWh.` : ''}`,
  'test-excused': ({ test }) => `Sus lecturas deciden ahora la prueba ${test}.`,
  'programme-met': ({ day }) => `La desconexión del ${longDay(day)} cumplió su programa.`,
  'fell-short': ({ day, next, verified, programme }) =>
    `El ${longDay(day)} verificó ${number(verified)} kWh de un programa de ${number(programme)}. ${next}`,
  'still-short': ({ day, verified, programme }) =>
    `El ${longDay(day)} verificó ${number(verified)} kWh de un programa de ${number(programme)}. El incumplimiento se mantiene.`,
  'cancelled-from-registration': ({ cause }) =>
    `Cancelado, con efecto desde su registro: ${cause} (Resolución 098, art. 4, par. 2). Para cubrir los días que quedan, registre un contrato nuevo.`,
  'cancelled-already': () => 'El contrato ya está cancelado.',
  'plant-penalised': ({ cause, from, plant }) =>
    `La planta ${plant} pierde la remuneración de la energía respaldada desde el ${longDay(from)}: ${cause} (Resolución 098, art. 6). Para terminar la penalización, genere la potencia respaldada durante cuatro horas seguidas, cualquier día.`,
  'terms-amended': ({ reason, frontiers, from, to, kwhPerDay }) =>
    `Del ${longDay(from)} al ${longDay(to)} es por ${number(kwhPerDay)} kWh diarios, con ${allOf(frontiers)}: ${reason}. ${NOTHING_TO_DO}`,
  'term-shortened': ({ reason, lastDay }) =>
    `Su último día es ahora el ${longDay(lastDay)}: ${reason}. ${NOTHING_TO_DO}`,
  'registration-annulled': ({ reason }) =>
    `Se anula su registro: ${reason}. No cuenta para nada, y no es una falla. ${NOTHING_TO_DO}`,
  'term-over': ({ lastDay }) => `Terminó su último día, el ${longDay(lastDay)}.`,
  'readings-not-sent': ({ day }) => `Las lecturas del ${longDay(day)} que faltan se tienen por no enviadas.`,
  'verified-again': ({ reason }) => `Se verificó de nuevo: ${reason}.`,
  'test-voided': ({ test, day, cause }) =>
    `La prueba ${test} del ${longDay(day)} se anula, y no cuenta como fallida: ${cause}. No se requiere ninguna acción hasta el aviso de otra.`,
  'test-owed': () => 'Las fronteras la deben en su próximo contrato.',
  'test-dropped': ({ test }) => `La prueba ${test} ya no es exigible. ${NOTHING_TO_DO}`,
  'drawn-test-dropped': ({ test }) => `La prueba ${test} ya no es exigible.`,
  'shortfall-undone': ({ day }) => `La desconexión del ${longDay(day)} sí cumplió su programa. ${NOTHING_TO_DO}`,
  'shortfall-stands': ({ day, next }) => `El incumplimiento del ${longDay(day)} se mantiene. ${next}`,
  'cancellation-undone': () => `Se deshace su cancelación, y vuelve a contar desde su registro. ${ADJUSTED}`,
  'penalty-undone': ({ from, plant }) =>
    `Se deshace la penalización de la planta ${plant} desde el ${longDay(from)}. ${ADJUSTED}`,
  'generation-test-fell-short': ({ cause }) => `La prueba queda registrada, pero la penalización continúa. ${cause}`,
  'penalty-ended': ({ from, plant }) =>
    `La planta ${plant} vuelve a recibir toda su remuneración desde el ${longDay(from)}.`,
  'bar-checked': ({ barred }) => `Fronteras excluidas: ${allOf(barred) || 'ninguna'}.`,
  'bar-lifted': ({ frontier, date }) =>
    `Frontera comercial ${frontier}: Se levanta su exclusión del ${longDay(date)}: una de las tres fallas ya no se mantiene. ${NOTHING_TO_DO}`,
  'baseline-due': ({ from, by }) =>
    `Actualice su LBC a más tardar el ${longTime(by)}, o será retirada. Una que se envíe antes del ${longDay(from)} no cuenta.`,
  'baseline-waits': ({ why, update }) =>
    `La LBC espera la aprobación del operador, y mientras tanto rige la anterior: ${why}.${update ? ` Debe actualizarse de nuevo entre el ${longDay(update.from)} y el ${longDay(update.to)}.` : ''}`,
  'baseline-approved': ({ from }) => `Su LBC queda aprobada, y rige desde el ${longDay(from)}.`,
  'baseline-rejected': ({ reason }) => `Su LBC se rechaza: ${reason}. Sigue rigiendo la anterior.`,
  'baseline-found': () => 'Su LBC actualizada ya fue importada.',
  'baseline-updated': ({ from }) => `La LBC queda actualizada, y rige desde el ${longDay(from)}.`,
  'baseline-too-early': ({ from, update }) =>
    `La LBC rige desde el ${longDay(from)}. Debe actualizarse de nuevo entre el ${longDay(update.from)} y el ${longDay(update.to)}.`,
  'withdrawn-from-ddv': ({ cause, from }) =>
    `Retirada desde el ${longDay(from)}: ${cause}. Para volver a usarla, regístrela con otro código.`,
  'withdrawal-undone': () => `Se deshace su retiro: su LBC se envió a tiempo. ${NOTHING_TO_DO}`,
  'self-generation-set': ({ from }) => `El registro como autogenerador rige desde el ${longDay(from)}.`,
  'results-published': ({ through }) => `Se publican los resultados conocidos hasta el ${longTime(through)}.`,
  'readings-stored': ({ count, same }) =>
    `Días de medidor guardados: ${number(count)}.${same > 0 ? ` Iguales a los que ya estaban: ${number(same)}.` : ''}`,
  'readings-wait': ({ count }) =>
    `Días de medidor que llegaron después de las 08:00 del día siguiente, y solo contarán si el operador los aprueba: ${number(count)}.`,
  'readings-approved': ({ from, to }) =>
    `El operador aprobó sus lecturas tardías del ${longDay(from)} al ${longDay(to)}.`,
  'readings-rejected': ({ from, to, reason }) =>
    `El operador rechazó sus lecturas tardías del ${longDay(from)} al ${longDay(to)}: ${reason}`,
  'contract-proposed': ({ by, plant, from, to, kwhPerDay, until }) =>
    `${by} lo propone para la planta ${plant}, del ${longDay(from)} al ${longDay(to)}, por ${number(kwhPerDay)} kWh diarios. Queda registrado cuando la otra parte lo confirme, a más tardar el ${longTime(until)}.`,
  'proposal-confirmed': () => 'Ambas partes están de acuerdo, y queda registrado.',
  'proposal-declined': ({ by, reason }) => `${by} descartó su propuesta: ${reason}`,
  'proposal-lapsed': () => 'Su propuesta no se confirmó antes de terminar su primer día, y caducó.',
  'objection-made': ({ id, agent, period, version, figure, amount, reason, answerBy }) =>
    `Objeción ${id}: ${agent} disputa ${pesos(amount)} de "${figure}" en la ${version} (${longDay(period)}), porque "${reason}". El operador debe responder a más tardar el ${longTime(answerBy)}.`,
  'objection-overdue': ({ id, isUpheld }) =>
    `La objeción ${id} ${isUpheld ? 'fue aceptada, y ninguna versión posterior la ha corregido' : 'sigue sin respuesta'}.`,
  'objection-answered': ({ id, figure, result, reason }) =>
    `La objeción ${id}, a "${figure}", fue ${result === 'upheld' ? 'aceptada' : 'rechazada'}: ${reason}.${result === 'upheld' ? ' Una versión posterior la corregirá.' : ''}`,
  'objection-mended': ({ id, run, period, version }) =>
    `La objeción ${id} se cierra con la ${version} (${longDay(period)}), liquidación ${run}.`,
  'curve-accepted': ({ applyOn }) =>
    `La actualización es válida. Se aplica el ${longDay(applyOn)}, salvo que el operador la aplique antes.`,
  'curve-applied': ({ from, to }) =>
    `Se aplica su curva actualizada, vigente del ${longDay(from)} al ${longDay(to)}. Para mantener una después, envíe otra antes de esa fecha.`,
  'curve-dropped': () => `Se descarta su actualización: la frontera tiene un nuevo representante. ${NOTHING_TO_DO}`,
  'curve-expired': () => 'Su curva actualizada venció. Rige la calculada hasta que se envíe otra.',
  'representative-changed': ({ from, representative }) =>
    `${representative} representa la frontera desde el ${longDay(from)}, y parte de su propia curva inicial.`,
  'one-test-serves': () => 'Una sola prueba sirve para la falla y para el incumplimiento.',
  'frontiers-dropped': ({ test, frontiers }) => `La prueba ${test} ya no se exige a ${allOf(frontiers)}.`,
  'plant-taken-over': ({ agents, plant, duties }) =>
    [
      `${allOf(agents)} pasa a representar la planta ${plant}, que este contrato respalda.`,
      ...(duties.length > 0 ? duties : [NOTHING_TO_DO]),
    ].join(' '),
  'bar-near': ({ frontier, failures, checkOn }) =>
    `La frontera comercial ${frontier} ha fallado ${failures} pruebas en 12 meses. ${failures > 2 ? `La revisión del ${longDay(checkOn)} la excluirá` : 'Una más la excluirá'} de la DDV para siempre (Resolución 098, art. 6).`,
  'premises-barred': ({ frontier, agents }) =>
    `La exclusión de ${frontier} se comunica a: ${allOf(agents) || 'ningún comercializador'}.`,
  'baseline-suspended': ({ from, why }) =>
    `Desde el ${longDay(from)} vuelve a regir su LBC anterior, y la más baja espera la aprobación del operador: ${why}.`,
};
