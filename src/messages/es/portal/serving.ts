import type { TranslationOf } from '../../catalogue.js';
import type { serving as english } from '../../en/portal/serving.js';
import { THE_ROLE } from '../requests.js';
import { longTime } from '../values.js';

export const serving: TranslationOf<typeof english> = {
  'cannot-listen.portal': ({ host, port, cause }) => `El portal no puede escuchar en ${host}, puerto ${port}: ${cause}`,
  'portal-unencrypted':
    'El portal escucha fuera de esta máquina, y los tokens viajarían sin cifrar. Ponga delante un proxy con TLS, y defina FIRME_PORTAL_URL.',
  'portal-log.no-database': ({ cause }) => `El portal no alcanza la base de datos: ${cause}`,
  'portal-log.failed': ({ method, path, cause }) => `El portal falló en ${method} ${path}: ${cause}`,

  'bad-name.user': `El nombre de un usuario tiene hasta 100 letras, dígitos, espacios y . @ _ ' -, y no puede ser "timer" ni "unknown".`,
  'bad-agent.missing': ({ role }) => `El usuario de ${THE_ROLE[role]} pertenece a un agente: indique --agent CÓDIGO.`,
  'bad-agent.needless': ({ role }) => `Omita --agent: ${THE_ROLE[role]} no pertenece a ningún agente.`,
  'bad-agent.code': ({ agent }) => `${JSON.stringify(agent)} no puede ser el código de un agente.`,
  'bad-expiry.passed': ({ expiresAt }) => `El ${longTime(expiresAt)} ya pasó.`,
  'user-exists': ({ name }) =>
    `Ya existe el usuario ${name}. Para darle otro token, ejecute "firme users revoke" y agréguelo de nuevo.`,
  'no-such-user': ({ name }) => `No hay un usuario ${name}, o está revocado. "firme users list" los muestra.`,
};
