import { toClock } from '../../../core/values/calendar/bogota.js';
import type { TranslationOf } from '../../catalogue.js';
import type { cells as english, Coded } from '../../en/commands/cells.js';
import { words } from '../portal/words.js';
import { number, shortDay } from '../values.js';

/** The words that no page has. */
const OWN_WORDS: Partial<Record<Coded, Partial<Record<string, string>>>> = {
  actor: { timer: 'automático', calculateCurves: 'automático', unknown: 'desconocido' },
  change: { added: 'agregada', changed: 'cambiada', removed: 'eliminada', withdrawn: 'retirada' },
  check: {
    migrations: 'migraciones',
    workers: 'procesos de trabajo',
    schedules: 'programaciones',
    timelines: 'seguimientos',
    notices: 'avisos',
    runs: 'liquidaciones',
    approvals: 'aprobaciones',
    contracts: 'contratos',
    clocks: 'relojes',
    mail: 'correo',
    attributes: 'atributos',
    states: 'estados',
    tasks: 'tareas',
    requests: 'solicitudes',
    steps: 'pasos',
  },
  effect: { moves: 'varía', 'same figures': 'mismas cifras', refused: 'se rechazaría', 'may move': 'puede variar' },
  figure: {
    activationPrice: 'precio de activación',
    availability: 'disponibilidad',
    charge: 'cargo por RDV',
    ddvCharge: 'cargo DDV',
    deltaIInternational: 'ΔI internacional',
    deltaINational: 'ΔI nacional',
    deviation: 'desviación',
    deviations: 'desviaciones',
    estimated: 'energía estimada',
    responseCharge: 'cargo por RDV',
    inflexibilityInternational: 'inflexibilidad internacional',
    inflexibilityNational: 'inflexibilidad nacional',
    startUpInternational: 'arranque y parada internacional',
    startUpNational: 'arranque y parada nacional',
    scarcityPrice: 'precio de escasez',
  },
  health: { ok: 'bien', warning: 'advertencia', failed: 'falla' },
  meter: { ddv: 'DDV' },
  party: { market: 'mercado', demand: 'demanda', operator: 'operador' },
  request: {
    activate: 'activación',
    amend: 'modificación',
    annul: 'anulación del registro',
    answer: 'respuesta',
    confirm: 'confirmación',
    decline: 'retiro de la propuesta',
    object: 'objeción',
    propose: 'propuesta',
    sendReadings: 'envío de lecturas',
    approve: 'aprobación',
    reject: 'rechazo',
    applyUpdate: 'aplicación de la curva',
    cancelTest: 'cancelación de la prueba',
    changeRepresentative: 'cambio de representante',
    declare: 'declaración',
    end: 'terminación',
    moveTest: 'traslado de la prueba',
    notSent: 'lecturas no enviadas',
    publish: 'publicación',
    recordGenerationTest: 'prueba de generación',
    requestSelfGeneration: 'paso a autogenerador',
    requestTest: 'solicitud de prueba',
    requestUpdate: 'actualización de la curva',
    retargetTest: 'cambio del objetivo',
    start: 'registro',
    updateBaseline: 'actualización de la LBC',
    verifyAgain: 'nueva verificación',
    voidTest: 'anulación de la prueba',
  },
  role: { operator: 'operador', cnd: 'CND', generator: 'generador', retailer: 'comercializador' },
  schedule: { enabled: 'activa', paused: 'en pausa', off: 'sin activar' },
  severity: { warning: 'advertencia', info: 'nota' },
  source: {
    'main-meter': 'medidor principal',
    'backup-meter': 'medidor de respaldo',
    scada: 'SCADA',
    'typical-curve': 'curva típica',
    'last-reported-day': 'último día reportado',
    'scheduled-dispatch': 'despacho programado',
    'six-steps': 'seis pasos',
    'previous-day': 'día anterior',
  },
  user: { active: 'activo', expired: 'vencido', revoked: 'revocado' },
};

const PAGES_WORDS: Partial<Record<string, string>> = words;

/** A page's word loses its capital, unless it is an acronym. An agent's code, or an acronym, stays as it is. */
const wordFor = (subject: Coded, code: string): string =>
  OWN_WORDS[subject]?.[code] ??
  PAGES_WORDS[`word.${subject}.${code}`]?.replace(/^\p{Lu}(?!\p{Lu})/u, (capital) => capital.toLowerCase()) ??
  code;

export const cells: TranslationOf<typeof english> = {
  'cell.unrounded': ({ value }) => number(value),
  'cell.day': ({ day }) => shortDay(day),
  'cell.time': ({ at }) => toClock(at).replace(/^\S+/, shortDay),
  'cell.word': ({ subject, code }) => wordFor(subject, code),
  'cell.percent': ({ percent }) => `${number(percent)} %`,
  'cell.and-more': ({ listed, more }) => `${listed} y ${number(more)} más`,
  'cell.yes': 'sí',
  'cell.no': 'no',
  'cell.empty': 'vacío',
  'cell.pays': 'paga',
  'cell.receives': 'recibe',
};
