import type { TranslationOf } from '../../catalogue.js';
import { commandToRegister, type contracts as english } from '../../en/timelines/contracts.js';
import { counted, longDay, number, someOf } from '../values.js';
import { storedCause } from './stored-causes.js';

export const contracts: TranslationOf<typeof english> = {
  'registration.not-listed': ({ frontier }) => `${frontier} no está en ddv_frontiers.csv.`,
  'registration.withdrawn': ({ frontier, date, reason }) =>
    `${frontier} fue retirada el ${longDay(date)}: ${reason ? storedCause(reason) : 'no consta el motivo'}.`,
  'registration.baseline-not-updated': ({ frontier, by }) =>
    `${frontier} está retirada: su LBC no se actualizó a más tardar el ${longDay(by)} (Resolución 098, art. 8).`,
  'registration.also-in': ({ frontier, contract, from, to }) =>
    `${frontier} también está en el contrato ${contract}, del ${longDay(from)} al ${longDay(to)}.`,
  'registration.no-tests-then': ({ month }) =>
    `La DDV no tenía pruebas en ${longDay(month)}. Importe el contrato como historia.`,
  'registration.unknown-plant': ({ plant }) => `${plant} no está en plants.csv, por lo que no se conoce su generador.`,
  'registration.no-frontiers': ({ contract }) => `${contract} no tiene ninguna fila en ddv_contract_frontiers.csv.`,
  'registration.fixed': ({ column }, { atTerminal }) =>
    `un contrato conserva su ${column === 'plant' ? 'planta' : 'comercializador'}. Si se registró por error, anúlelo${atTerminal ? ' con "firme ddv annul"' : ''}. Si no, termínelo y registre otro.`,
  'no-contracts.to-register': 'Estos archivos no tienen ningún contrato DDV: ddv_contracts.csv falta o está vacío.',
  'no-contracts.to-amend': 'Estos archivos no tienen filas de ddv_contracts ni de ddv_contract_frontiers.',
  'contract-is-history': ({ contract, cancelledOn }) =>
    `El contrato ${contract} se canceló el ${longDay(cancelledOn)}, y se guarda como historia.`,
  'contract-cancelled.as-imported': ({ contract, cancelledOn }) =>
    `El contrato ${contract} se canceló el ${longDay(cancelledOn)}.`,
  'unknown-contract.not-stored': ({ contract }) => `No hay ningún contrato DDV ${contract} guardado.`,
  'unknown-contract.not-registered': ({ contract }, { atTerminal }) =>
    `El contrato DDV ${contract} no está registrado.${atTerminal ? ' "firme ddv register" registra uno, y "firme ddv list" los lista.' : ''}`,
  'draw-differs': ({ test, day, recomputed }) =>
    `La prueba ${test} figura sorteada para el ${longDay(day)}, pero su semilla da el ${longDay(recomputed)}.`,
  'no-history.of-timelines': ({ key }) => `No hay ningún registro sobre ${key}.`,
  'damaged-timeline': ({ kind, key, cause }) => `El estado guardado de ${kind} ${key} está dañado: ${cause}`,

  'request.not-yet-judged':
    'Recibida, pero aún sin resolver: no hay ningún proceso de trabajo en marcha, o ninguno pudo resolverla. Se resolverá según la hora en que se recibió.',
  'request.refused': ({ why }) => `Rechazada: ${why}`,
  'request.never-judged': ({ workflow }) => `El flujo ${workflow} terminó sin resolver la solicitud. Envíela de nuevo.`,
  'request.not-handed': ({ cause }) => `No se pudo entregar una solicitud a Temporal: ${cause}`,
  'temporal-unreachable.request':
    'La solicitud no se recibió: Temporal, que lleva los plazos, no responde. Envíela de nuevo. Si su plazo está cerca, avise también al operador, que puede registrarla con la hora de este momento.',
  'not-for-this-role.receipt': 'Solo el operador puede indicar cuándo se recibió una solicitud.',
  'idempotency-key-reused': 'Esta Idempotency-Key ya se envió con otra solicitud. Use una distinta en cada una.',
  'no-such-contract': 'No existe ese contrato DDV.',
  'no-such-test': 'El contrato no tiene esa prueba.',
  'no-such-frontier': 'No existe esa frontera.',
  'no-such-receipt': 'No existe ese comprobante.',
  'no-such-notice': ({ id }) => `No existe el aviso ${id}.`,
  'notice-refused': ({ status }) => `El webhook respondió ${status}, y reintentar no lo cambiaría.`,

  'bars-unknown': ({ cause }, { atTerminal }) =>
    `Estos resultados pueden excluir una frontera${atTerminal ? ', como mostrará "firme ddv frontiers" cuando Temporal responda' : ', pero Temporal no responde'}: ${cause}`,
  'contracts-not-told': ({ cause }) =>
    `Los contratos que esperan estas filas las encontrarán en su próximo paso: ${cause}`,
  'bar-coming': ({ date, frontiers }, { atTerminal }) =>
    `Con estos resultados, la revisión del ${longDay(date)} excluirá de la DDV para siempre, por tres pruebas fallidas en 12 meses, a ${someOf(frontiers.split(', '))}.${atTerminal ? ' "firme ddv frontiers" las lista todas.' : ''} Si los resultados están mal, corríjalos o deshágalos antes de ese día.`,
  'bar-in-the-past': ({ date, frontiers, count }) =>
    `Hay ${counted(count, 'frontera comercial', 'fronteras comerciales')} con tres pruebas fallidas en 12 meses, demasiado antiguas para la revisión del ${longDay(date)}: ${someOf(frontiers.split(', '))}. Si el ASIC excluyó alguna, impórtela como ddv_bars.`,
  'verdict-would-change': ({ contract, date }, { atTerminal }) =>
    `Las filas guardadas ya no dan el resultado del contrato DDV ${contract} del ${longDay(date)}. Se mantiene hasta ${atTerminal ? `ejecutar "firme ddv verify-again ${contract} --date ${date} --reason …"` : 'que el operador lo verifique de nuevo'}.`,
  'registration.no-hours-left': ({ frontier }) =>
    `${frontier} debe una prueba, y al contrato no le quedan horas de prueba (Resolución 098, art. 4). Un contrato que ya terminó se importa como historia.`,
  'outlook.no-baseline': ({ frontier, day }) =>
    `${frontier} no tiene LBC para el ${longDay(day)}, y no podría superar una prueba ese día.`,
  'outlook.no-history': ({ frontier, day }) =>
    `${frontier} no tiene lecturas guardadas de días como el ${longDay(day)}, y no podría superar una prueba ese día.`,
  'outlook.out-of-reach': ({ frontier, day, targetKwh, reachKwh }) =>
    `${frontier} debe verificar ${number(targetKwh)} kWh en una prueba. El ${longDay(day)}, desconectar toda su carga habitual durante cuatro horas verificaría ${number(reachKwh)}.`,
  'outlook.above-last-pass': ({ frontier, day, targetKwh, verifiedKwh }) =>
    `${frontier} responde ahora por ${number(targetKwh)} kWh en cuatro horas, pero su última prueba exitosa, el ${longDay(day)}, verificó ${number(verifiedKwh)}. Eso no le exige otra prueba.`,
  'contract-not-registered': ({ contracts, count }, { atTerminal }) =>
    `Hay ${counted(count, 'contrato DDV vigente', 'contratos DDV vigentes')} de hoy en adelante sin seguimiento, cuyo respaldo se pagaría sin pruebas: ${someOf(contracts.split(', '))}.${atTerminal ? ` Ejecute "${commandToRegister(contracts)}".` : ' El operador debe registrarlos.'}`,
  'due.register': ({ contract }, { atTerminal }) =>
    atTerminal ? `Regístrelo: "${commandToRegister(contract)}"` : 'Regístrelo',
  'otherwise.untested': 'se paga sin pruebas',
  'registrations-unknown': ({ cause }) => `No se muestran los contratos sin registrar: ${cause}`,
  'doctor.all-registered': 'Todo contrato DDV vigente tiene seguimiento.',
  'help.ddv.register.stored': 'recibe los códigos de contratos ya importados, en lugar de rutas',
  'damaged-timeline.altered': ({ kind, key }) =>
    `El estado almacenado de ${kind} ${key} no es el que dejó su último evento.`,
  'damaged-timeline.moved': ({ kind, key }) => `${kind} ${key} avanzó mientras se reconstruía. Revíselo de nuevo.`,
  'damaged-timeline.listed': ({ why, isRecorded }, { atTerminal }) =>
    `${why.replace(/\.?$/, '.')} ${isRecorded ? `Se lee de sus eventos${atTerminal ? ', y "firme doctor --repair" lo reconstruye' : ''}.` : 'Queda por fuera, y solo una copia de seguridad puede recuperarlo.'}`,
  'otherwise.events-serve': 'es posible que sus agentes no lo encuentren en el portal',
  'otherwise.unenforced': 'sus plazos no se hacen cumplir',
  'timeline-stuck': ({ why }) => why,
};
