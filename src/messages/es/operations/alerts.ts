import type { NoticeKind } from '../../../core/timelines/audience.js';
import type { TranslationOf } from '../../catalogue.js';
import type { alerts as english } from '../../en/operations/alerts.js';
import { allOf, number } from '../values.js';

const KINDS: Record<NoticeKind, string> = {
  'test-day': 'Prueba de disponibilidad',
  programme: 'Programa de desconexión',
  'test-changed': 'Cambió una prueba',
  'deadline-near': 'Se acerca un plazo',
  result: 'Resultado de la prueba',
  shortfall: 'Incumplimiento',
  cancellation: 'Contrato cancelado',
  penalty: 'Penalización',
  correction: 'Corrección',
  'contract-changed': 'Cambió un contrato',
  frontier: 'Frontera',
  curve: 'Curva típica',
  readings: 'Lecturas',
  proposal: 'Propuesta de contrato',
  objection: 'Objeción',
  invoice: 'Factura o ajuste',
  attention: 'Requiere su atención',
};

export const alerts: TranslationOf<typeof english> = {
  'mail.subject': ({ kind, subject }) => `Firme · ${KINDS[kind]} · ${subject}`,
  'mail.text': ({ message, link }) => `${message}\n\n${link}\n\nLas horas son de Bogotá.\n`,
  'notice.check-failed': ({ detail }) => `Algo está atascado. ${detail}`,
  'doctor.mail': ({ waiting, refused }) =>
    `Sin enviar todavía: ${number(waiting)}. Rechazados por el servidor de correo: ${number(refused)}.`,
  'doctor.mail-again': ({ answer }) =>
    `Respondió "${answer}". Corríjalo, y ejecute "firme doctor --repair" para enviarlos de nuevo.`,
  'doctor.mail-fails': ({ cause }) => `El envío falla, y se reintenta cada minuto: ${cause}`,
  'doctor.no-mail-server': 'Si eso persiste, ningún proceso de trabajo tiene FIRME_SMTP_URL.',
  'wanted.smtp-address': 'una dirección como smtp://correo.example:587',
  'bad-setting.lacking': ({ given, lacking }) => `${given} también necesita ${lacking}.`,
  'bad-email': 'Una dirección de correo se escribe como ana@example.com, sin tildes.',
  'email-taken': ({ email, name }) => `${email} es la dirección de ${name}. Con una dirección ingresa un solo usuario.`,
  'help.users.email': 'para sus alertas y su ingreso',
  'help.users.language': 'de sus alertas; español si no se indica',
  'help.users.update': 'Cambiar la dirección o el idioma de un usuario',
  'printed.users.updated': ({ name }) => `Se actualizó ${name}.`,
  'column.email': 'Correo',
  'calendar.disconnection': ({ test, frontiers }) => `Desconexión de ${allOf(frontiers)} para la prueba ${test}`,
  'calendar.programme': ({ kwh }) => `Programa de desconexión de ${number(kwh)} kWh`,
};
