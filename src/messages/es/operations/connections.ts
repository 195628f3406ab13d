import type { TranslationOf } from '../../catalogue.js';
import type { connections as english } from '../../en/operations/connections.js';

export const connections: TranslationOf<typeof english> = {
  'wanted.web-address': 'una dirección que empiece por https:// o http://',
  'wanted.schema': 'el nombre de un esquema',
  'bad-setting.proxy': ({ variable }) => `${variable} no es una dirección como http://proxy.example:3128.`,
  'bad-setting.unreadable': ({ parameter, cause }) =>
    `No se puede leer el ${parameter === 'sslrootcert' ? 'certificado raíz' : parameter} de DATABASE_URL: ${cause}`,
  'bad-setting.no-root':
    'sslmode=verify-ca necesita sslrootcert=ARCHIVO en DATABASE_URL. O escriba sslmode=verify-full.',

  'database.cannot-open': ({ cause }) => `No se puede abrir la base de datos: ${cause || 'no hay conexión'}`,
  'database.tls': ({ cause }) => `${cause}. Vea sslmode y sslrootcert en docs/operations.md.`,
  'schema-is-public': ({ schema }) =>
    `DATABASE_URL nombra el esquema ${schema}, pero Firme 0.1.0 puso este mercado en public, así que se usa public. Escriba schema=public para confirmarlo, o agregue separate=true para empezar otro mercado en ${schema}.`,
  'database-is-newer': ({ migration }) =>
    `Una versión más reciente de Firme migró esta base de datos (${migration}). Actualice Firme para abrirla.`,
  'migration-differs': ({ migration }) =>
    `La migración ${migration} de esta base de datos no es la que tiene esta versión de Firme.`,
  'no-such-role': ({ role }) => `Postgres no tiene el rol ${role}. Créelo primero, con LOGIN y una contraseña.`,
  'role-too-strong': ({ role }) =>
    `${role} es dueño de las tablas o es superusuario, así que ningún permiso puede limitarlo. Use otro rol.`,
  'not-the-owner': 'Solo el dueño de las tablas de Firme puede conceder permisos. Ponga ese rol en DATABASE_URL.',
  'cannot-grant': ({ kind, grant }) =>
    `El dueño ${kind === 'schema' ? 'del esquema' : 'de la base de datos'} debe ejecutar primero: ${grant}`,

  'temporal.half-a-certificate':
    'Un certificado de cliente necesita tanto TEMPORAL_TLS_CLIENT_CERT_PATH como TEMPORAL_TLS_CLIENT_KEY_PATH.',
  'temporal.unreachable': ({ address, proxy, cause }) =>
    `No hay conexión con Temporal en ${address}${proxy ? `, a través del proxy ${proxy} (no_proxy permite evitarlo)` : ''}: ${cause}`,
  'temporal.cannot-add-attribute': ({ type, name, namespace, cause }) =>
    `No se puede agregar el atributo de búsqueda ${name}, de tipo ${type}, al espacio de nombres ${namespace}: ${cause}`,
  'workflow.retrying': ({ fault }) => `Se intenta de nuevo tras una falla: ${fault}`,
  'workflow.unfinished': ({ workflowId, cause }) => `El flujo de trabajo ${workflowId} no terminó: ${cause}`,
  'no-worker.to-enforce': (_values, { atTerminal }) =>
    `No hay ningún proceso de trabajo en marcha, así que no se hace cumplir ningún plazo ni se envía ningún aviso. ${atTerminal ? 'Inicie uno con "firme up".' : 'El operador debe iniciar uno.'}`,
  'database.as-in-setting': 'el de DATABASE_URL',
  'bad-setting.binding-needs-tls': 'channel_binding=require necesita TLS, y DATABASE_URL no lo usa.',
  'database.no-binding': 'el servidor no autentica con vinculación de canal, como lo exige channel_binding=require',
  'unused-parameters': ({ names }) => `Firme no usa ${names.join(', ')} en DATABASE_URL.`,
  'database.silent': ({ seconds }) => `Postgres lleva ${seconds} s sin responder.`,

  'waiting.server': ({ server }) => `Esperando la respuesta de ${server}…`,
  'waiting.migrations': 'Esperando a que este comando u otro termine de actualizar la base de datos…',
  'waiting.import': 'Esperando a que termine otra importación. Si su comando está suspendido, reanúdelo o termínelo…',
  'waiting.turn': 'Esperando a otro comando o proceso de trabajo que está escribiendo lo mismo…',
  'waiting.lock': ({ pids }) =>
    `Esperando un bloqueo que tiene otra sesión de Postgres (pid ${pids.join(', ')} en pg_stat_activity)…`,
  'waiting.presence': ({ cause }) =>
    `Este proceso de trabajo no logra conectarse a Postgres, y sigue intentándolo: ${cause || 'no hay conexión'}`,
};
