import type { Role } from '../../core/values/users.js';
import type { TranslationOf } from '../catalogue.js';
import type { requests as english } from '../en/requests.js';
import { anyOf, counted, longDay, number } from './values.js';

export const THE_ROLE: Record<Role, string> = {
  operator: 'el operador',
  cnd: 'el CND',
  generator: 'un generador',
  retailer: 'un comercializador',
};

export const requests: TranslationOf<typeof english> = {
  verbatim: ({ text }) => text,
  sentences: ({ sentences }) => sentences.join(' '),
  refused: 'Rechazado.',
  'refused.several': ({ first, more }) => `${first} (y ${number(more)} más)`,
  'too-many-findings': ({ count }) => `Queda sin mostrar el resto: ${counted(count, 'hallazgo')}.`,
  'not-for-this-role': ({ roles, role }) =>
    `Esto es para ${anyOf(roles.map((each) => THE_ROLE[each]))}, y no para ${THE_ROLE[role]}.`,

  'bad-request.field': ({ field, wanted }) => `${field ? `"${field}" debe` : 'Debe'} ser ${wanted}.`,
  'wanted.line': 'una línea de texto, de hasta 500 caracteres',
  'wanted.date': 'una fecha como "2024-04-29"',
  'wanted.one-of': ({ choices }) => anyOf(choices.map((choice) => `"${choice}"`)),
  'wanted.whole-number': ({ min, max }) => `un número entero de ${min} a ${max}`,
  'wanted.kwh': 'una cantidad de kWh en texto, de cero en adelante, como "1250.5"',
  'wanted.list': ({ count }) => `una lista de ${count} valores`,
  'wanted.day-to-settle': 'un día, en una entrada como {"period": "2024-04-29"}',
  'wanted.month-to-settle': 'un mes, en una entrada como {"period": "2024-04"}',
  'wanted.month-of-curves': 'un mes, en una entrada como {"through": "2024-04"}',

  'not-invoiced.for-curves': ({ month, after }) =>
    `El mes de ${longDay(month)} cuenta para las curvas típicas una vez facturado, o después del ${longDay(after)}.`,
  'waiting.fault': 'Una falla persistió tras todos los reintentos: revise el flujo.',
  'waiting.more': ({ count }) => `Y ${number(count)} más.`,
  'waiting.approval': ({ period, version }, { atTerminal }) =>
    version === 'TXF'
      ? `Apruebe la factura${atTerminal ? ' desde "firme approvals"' : ''}, o corrija lo que la retiene:`
      : `Apruebe el ajuste retenido${atTerminal ? ` con "firme adjust ${period}"` : ''}. Lo retiene:`,
  'bad-period': ({ period }) => `"${period}" no es un mes como 2024-04 ni un día como 2024-04-29.`,
  'bad-version.of-day': ({ version }) => `Un día admite TX1 o TX2, y no "${version}".`,
  'bad-version.of-month': ({ version }) => `Un mes admite TXR, TXF, TX3, TX4, …, y no "${version}".`,
};
