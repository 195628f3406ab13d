import type { TranslationOf } from '../../catalogue.js';
import type { ClockOffset, health as english } from '../../en/operations/health.js';
import { allOf, counted, longTime, number } from '../values.js';

const offset = ({ host, seconds }: ClockOffset): string =>
  `${host === undefined ? 'este equipo' : `el proceso de trabajo de ${host}`} va ${number(Math.abs(seconds))} s ${seconds > 0 ? 'adelantado' : 'atrasado'}`;

export const health: TranslationOf<typeof english> = {
  'doctor.answers': 'Responde.',
  'doctor.check-certificate': ({ host }) =>
    `${host} está en la red y su certificado no se verifica, así que otro equipo podría suplantarlo: escriba sslmode=verify-full en DATABASE_URL.`,
  'doctor.migrated': ({ migration }) => `Al día, en ${migration}.`,
  'doctor.retention': ({ namespace, days }) =>
    `El espacio de nombres ${namespace} conserva los flujos de trabajo cerrados durante ${counted(days, 'día')}.`,
  'doctor.raise-retention': ({ days }) => `Auméntelo a ${days}.`,
  'doctor.workers': ({ count, taskQueue }) => `${count} en la cola de tareas ${taskQueue}.`,
  'doctor.start-worker': 'No se hace cumplir ningún plazo: ejecute "firme up".',
  'doctor.schedules': ({ enabled, all }) => `Activas: ${enabled} de ${all}.`,
  'doctor.enable-schedules': ({ idle }) => `"firme schedule enable" activa ${allOf(idle)}.`,
  'doctor.timelines-restarted': ({ open, stopped, names }) =>
    `Abiertos: ${number(open)}. Reiniciados: ${number(stopped)} (${names.join(', ')}).`,
  'doctor.timelines': ({ open }) => `Abiertos: ${number(open)}.`,
  'doctor.restart-timelines': ({ stopped, names }) =>
    `Sin flujo de trabajo en marcha: ${number(stopped)} (${names.join(', ')}). Ejecute "firme doctor --repair".`,
  'doctor.notices': ({ waiting, refused }) =>
    `Sin enviar todavía: ${number(waiting)}. Rechazados por el webhook: ${number(refused)}.`,
  'doctor.post-again': ({ statuses }) =>
    `Respondió ${allOf(statuses)}. Corríjalo, y ejecute "firme doctor --repair" para enviarlos de nuevo.`,
  'doctor.runs': ({ waiting }) => `A la espera de datos o de aprobación: ${number(waiting)}.`,
  'doctor.see-deadlines': '"firme deadlines" dice qué esperan.',
  'doctor.clocks': ({ seconds }) => `Ninguno difiere del de Temporal en más de ${seconds} s.`,
  'doctor.clocks-off': ({ offsets }) =>
    `Frente a Temporal, ${allOf(offsets.map(offset))}. Los plazos se rigen solo por el reloj de Temporal: asegúrese de que sea el correcto.`,
  'doctor.no-answer': ({ seconds }) => `Sin respuesta en ${number(seconds)} s.`,
  'doctor.attributes': 'El espacio de nombres tiene todos los atributos de búsqueda.',
  'doctor.attributes-unknown': 'Este servidor no lista sus atributos de búsqueda.',
  'doctor.attributes-missing': ({ names }) =>
    `Al espacio de nombres le falta ${allOf(names)}, así que ningún flujo de trabajo puede avanzar. Un proceso de trabajo lo agrega al iniciar, y también "firme doctor --repair".`,
  'doctor.attributes-added': ({ names }) => `Se agregó ${allOf(names)}.`,
  'doctor.states-whole': 'Cada uno es el que dejó su último evento.',
  'doctor.rebuilt': ({ count, names }) =>
    `Reconstruidos a partir de sus eventos: ${number(count)} (${names.join(', ')}).`,
  'doctor.none-failing': 'Ninguna falla una y otra vez.',
  'doctor.failing': ({ workflowId, cause, of, isTimeline }) =>
    `${of === 'task' ? 'La tarea' : 'Una actividad'} de ${workflowId} falla una y otra vez (${cause}). ${
      of === 'activity'
        ? 'Continúa por sí sola cuando eso se corrija.'
        : isTimeline
          ? '"firme doctor --repair" le da un nuevo flujo de trabajo.'
          : 'Corríjalo, o deténgala con "firme cancel" y solicítela de nuevo.'
    }`,
  'doctor.restarted': ({ names }) => `Se reinició ${allOf(names)}.`,
  'doctor.repair': 'Ejecute "firme doctor --repair".',
  'doctor.look-again': 'Es posible que un proceso de trabajo esté por resolverlas.',
  'doctor.all-judged': 'Todas están resueltas.',
  'doctor.unjudged': ({ count, names, since }) =>
    `Sin resolver desde el ${longTime(since)}: ${number(count)} (${names.join(', ')}).`,
  'doctor.on-time': 'Ninguno está atrasado.',
  'doctor.overdue': ({ count, names, since }) =>
    `Muy atrasados desde el ${longTime(since)}: ${number(count)} (${names.join(', ')}).`,
  'doctor.other-runs': ({ underWay, owed }) => `En curso: ${number(underWay)}. Por liquidar: ${number(owed)}.`,
  'api.route.health': 'El estado de cada comprobación del operador, para un sistema de monitoreo',
  'api.status.unhealthy': 'Alguna comprobación falló',
};
