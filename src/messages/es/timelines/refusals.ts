import { DECLARATION_HOURS } from '../../../core/timelines/ddv-contract/test-days.js';
import { monthOf } from '../../../core/values/calendar/dates.js';
import type { Reader, TranslationOf } from '../../catalogue.js';
import type { refusals as english } from '../../en/timelines/refusals.js';
import { allOf, longDay, longTime, number } from '../values.js';

const ART_5_1 = '(Resolución 098, art. 5, par. 1)';
const ART_5_3 = '(Resolución 098, art. 5, par. 3)';

const orAnnul = ({ atTerminal }: Reader): string =>
  atTerminal ? ' "firme ddv annul" anula un registro hecho por error.' : '';

export const refusals: TranslationOf<typeof english> = {
  'no-test-to-declare': `Ninguna prueba avisada espera una declaración ${ART_5_1}.`,
  'no-test-to-declare.activated': ({ test, day }) =>
    `La DDV se activó el ${longDay(day)}, por lo que sus lecturas deciden la prueba ${test} (Resolución 098, art. 5, par. 2).`,
  'declaration-early': ({ test }) => `La prueba ${test} no se puede declarar antes de que termine ${ART_5_1}.`,
  'declaration-late': ({ test, at, declareBy }) =>
    `Se recibió el ${longTime(at)}, pero las ${DECLARATION_HOURS} horas para declarar la prueba ${test} terminaron el ${longTime(declareBy)} ${ART_5_1}.`,
  'already-declared': ({ test, declaredAt, declareBy }) =>
    `La prueba ${test} se declaró el ${longTime(declaredAt)}, y esa declaración se podía reemplazar hasta el ${longTime(declareBy)} ${ART_5_1}.`,
  'already-declared.later': ({ test, declaredAt }) =>
    `La prueba ${test} tiene una declaración posterior, del ${longTime(declaredAt)} ${ART_5_1}.`,
  'already-declared.requested': ({ test, declaredAt }) =>
    `La prueba ${test} se declaró el ${longTime(declaredAt)}, y con base en ello ya se solicitó otra ${ART_5_1}.`,
  'not-in-test': ({ test, frontiers, frontier }) => `La prueba ${test} es de ${allOf(frontiers)}, y no de ${frontier}.`,
  'bad-request.frontiers-of-a-pass':
    '"frontiers" nombra las fronteras que fallaron, por lo que el resultado debe ser "failed".',
  'request-early': `Una prueba se puede solicitar desde el día siguiente a la declaración ${ART_5_1}.`,
  'no-test-to-request':
    'Solo se puede solicitar una prueba tras una falla o un incumplimiento, y dentro del plazo (Resolución 098, arts. 5 y 6).',
  'programme-late': ({ date, beganAt }) =>
    `Un programa se entrega, o se cambia, antes de su primera hora: el del ${longDay(date)} empezó el ${longTime(beganAt)}. Uno que se importe como ddv_activations.csv cuenta para la liquidación, y no exime de ninguna prueba.`,
  'outside-contract.programme': ({ from, to, date }) =>
    `El contrato rige del ${longDay(from)} al ${longDay(to)}, y no el ${longDay(date)}.`,
  'above-contract': ({ kwh, kwhPerDay }) =>
    `El programa de ${number(kwh)} kWh supera los ${number(kwhPerDay)} kWh diarios contratados.`,
  'already-verified': ({ date }) =>
    `El ${longDay(date)} ya fue verificado. Una corrección se importa como ddv_activations.csv, y entra en la próxima liquidación de ${longDay(monthOf(date))}.`,
  'contract-cancelled.too-late': ({ cause }) => `Ya es tarde: ${cause} (Resolución 098, art. 4, par. 2).`,

  'no-test-to-change': `El CND solo puede cambiar una prueba sorteada que aún no se ha declarado ni decidido ${ART_5_3}.`,
  'which-test': ({ test, other }) => `Las pruebas ${test} y ${other} están abiertas: indique una.`,
  'outside-contract.move': ({ to }) =>
    `Una prueba solo se puede trasladar a un día de vigencia del contrato, desde mañana y hasta el ${longDay(to)} ${ART_5_3}. También se puede cancelar.`,

  'bad-request.no-deadline': 'Esta solicitud no tiene plazo, y no admite "receivedAt".',
  'in-the-future.receipt': ({ stated, now }) =>
    `No pudo haberse recibido el ${longTime(stated)}: ahora es el ${longTime(now)}.`,
  'later-test-notified': ({ test, at }) =>
    `Desde entonces ya se avisó la prueba ${test}, por lo que no se puede registrar con fecha del ${longTime(at)}. En su lugar, el operador puede anular una prueba.`,
  'not-decided-by-readings': ({ test, cause }, { atTerminal }) =>
    `La prueba ${test} falló porque ${cause}, y eso no lo cambia ninguna lectura. Registre una declaración con ${atTerminal ? '--received-at' : 'su hora de recibo'}, o anule la prueba.`,
  'nothing-to-verify': ({ day }) =>
    `Las lecturas no han decidido ninguna prueba ni día activado${day && ` el ${longDay(day)}`}.`,
  'no-test-to-void': ({ date }) => `Ninguna prueba${date ? ` del ${longDay(date)}` : ''} ha sido exitosa ni fallida.`,
  'no-readings-owed': ({ date }) =>
    `Ninguna prueba declarada ni día activado espera las lecturas del ${longDay(date)}.`,

  'day-has-begun': ({ from }) =>
    `Las condiciones solo cambian desde un día que no haya empezado, y el ${longDay(from)} ya empezó.`,
  'outside-contract.terms': ({ from, to }) => `El contrato rige del ${longDay(from)} al ${longDay(to)}.`,
  'outside-contract.last-day': ({ from, to }, reader) =>
    `Un último día anticipado debe estar entre el ${longDay(from)} y el ${longDay(to)}.${orAnnul(reader)}`,
  'bad-request.ends-before-terms': ({ to }, { atTerminal }) =>
    `El último día, el ${longDay(to)}, es anterior al inicio de las nuevas condiciones. ${atTerminal ? 'Use "firme ddv end".' : 'En su lugar, termine el contrato.'}`,
  'failure-open':
    'Un contrato no puede terminar mientras haya una prueba fallida o un incumplimiento sin resolver, o una prueba aplazada.',
  'test-week': ({ lastDay, from, to }, reader) =>
    `Un contrato no puede terminar antes de una semana en la que debe probarse, ni durante ella. La del ${longDay(lastDay)} va del ${longDay(from)} al ${longDay(to)}.${orAnnul(reader)}`,

  'remedy.options': ({ options }) => `El generador aún puede ${options.join(', y ')}.`,
  'remedy.declare': ({ test, endsAt, declareBy }) =>
    `declarar la prueba ${test} entre el ${longTime(endsAt)} y el ${longTime(declareBy)}`,
  'remedy.request': ({ opensAt, closesAt }) =>
    `solicitar una prueba entre el ${longTime(opensAt)} y el ${longTime(closesAt)}`,
  'remedy.none': 'Por ahora el generador no tiene nada pendiente.',
  'remedy.new-contract': ({ cancelledAt }) =>
    `El contrato se canceló el ${longTime(cancelledAt)}: solo se puede registrar uno nuevo.`,

  'in-the-future.generation-test': ({ date }) =>
    `El ${longDay(date)} aún no llega. Registre la prueba de generación cuando se haya hecho.`,
  'no-penalty': ({ plant, date }) =>
    `Al ${longDay(date)}, la planta ${plant} no tenía ninguna penalización que una prueba de generación pudiera terminar (Resolución 098, art. 6). Regístrela cuando la haya.`,
  'bad-request.not-first-saturday': 'La revisión se hace el primer sábado de cada mes.',
  'unknown-frontier.not-stored': ({ frontier }) => `No hay ninguna frontera DDV ${frontier} guardada.`,
  'frontier-withdrawn.since': ({ frontier, withdrawnOn }) =>
    `La frontera ${frontier} está retirada desde el ${longDay(withdrawnOn)} (Resolución 098, arts. 8 y 9). Se puede registrar con otro código.`,
  'no-baseline.measured-directly': ({ frontier }) =>
    `La frontera ${frontier} se mide directamente, y no tiene LBC (Resolución 098, art. 9).`,
  'not-an-emergency-plant':
    'La espera de 60 días solo se aplica a una frontera con planta de emergencia (Resolución 098, art. 9).',
  'unknown-frontier.to-update': ({ frontier }) =>
    `La frontera ${frontier} no está en frontiers.csv. Impórtela primero.`,
  'takes-no-update': 'Una frontera de esta clase no se estima con la curva de un agente (Acuerdo CNO 1336, 3).',
  'starts-too-late': ({ from, to }) =>
    `Una actualización aplicada hoy vencería el ${longDay(to)}, antes de empezar (Acuerdo CNO 1336, 3.a). Envíela más cerca del ${longDay(from)}.`,
  'no-pending-update': ({ frontier }) => `La frontera ${frontier} no tiene ninguna actualización por aplicar.`,
  'same-representative': ({ representative, frontier }) => `${representative} ya representa la frontera ${frontier}.`,

  'wanted.time': 'una hora como "2024-04-29T21:30:00-05:00"',
  'wanted.frontiers': 'una lista de fronteras',
  'wanted.some-frontiers': 'una lista de una o más fronteras',
  'above-targets': ({ hour, kwh, targets }) =>
    `Los ${number(kwh)} kWh de la hora ${hour} superan los ${number(targets)} kWh por hora que suman las desconexiones objetivo de las fronteras que quedan.`,
  'programme-lowered': ({ date, kwh }) =>
    `El programa de ${number(kwh)} kWh del ${longDay(date)} tomó el lugar del aviso de una prueba, y no se puede reducir (Resolución 098, art. 5, par. 2).`,
  'programme.counts': ({ excess }) => `${excess} Aun así cuenta para la liquidación.`,
  'programme.imported-late': ({ beganAt }) =>
    `este programa empezó el ${longTime(beganAt)}, antes de su importación. Cuenta para la liquidación, y no exime de ninguna prueba.`,
  'no-test-hours-left': ({ frontier }) =>
    `${frontier} debe una prueba, y estas condiciones no le dejan ningún día para hacerla (Resolución 098, art. 4).`,
  'not-the-agent.of-plant': ({ plant, day }) =>
    `Esto corresponde al agente que representa la planta ${plant} el ${longDay(day)} (Resolución 098, art. 5.1).`,
  'not-the-agent.of-frontier': ({ frontier, day }) =>
    `Esto corresponde al comercializador que tiene la frontera ${frontier} el ${longDay(day)}.`,
  'contract-annulled': ({ contract, at }) =>
    `El registro de ${contract} se anuló el ${longTime(at)}. Su código puede registrarse de nuevo.`,
  'too-late-to-annul.notified': ({ test }) =>
    `La prueba ${test} ya se notificó, así que el registro se mantiene. El contrato aún puede modificarse o terminarse.`,
  'too-late-to-annul.activated': ({ day }) =>
    `Se activó la DDV para el ${longDay(day)}, así que el registro se mantiene. El contrato aún puede modificarse o terminarse.`,
  'cause.annulled': 'se anuló el registro',
  'help.ddv.annul': 'Anular un registro hecho por error, mientras no se haya notificado una prueba ni activado un día',
};
