import type { TranslationOf } from '../../catalogue.js';
import type { operatorForms as english } from '../../en/portal/operator-forms.js';
import { longDay, number, someOf } from '../values.js';

export const operatorForms: TranslationOf<typeof english> = {
  'request-title.verify-again': 'Verificar de nuevo',
  'request-summary.verify-again':
    'Verificar de nuevo una prueba decidida o un día activado, con las lecturas almacenadas ahora',
  'request-title.void-test': 'Anular la prueba',
  'request-summary.void-test': 'Anular una prueba decidida, y deshacer todas sus consecuencias',
  'request-title.not-sent': 'Registrar lecturas como no enviadas',
  'request-summary.not-sent': 'Dejar de esperar las lecturas de un día, y verificarlo sin ellas',
  'request-title.end': 'Terminarlo antes',
  'request-summary.end': 'Adelantar el último día de un contrato',
  'request-title.annul': 'Anular el registro',
  'request-summary.annul': 'Anular un registro hecho por error, para que no cuente para nada',
  'month-page.no-worker': 'No hay ningún proceso de trabajo en marcha',
  'month-page.no-worker-means':
    'Las solicitudes se siguen recibiendo, pero ninguna se resuelve, ningún plazo se hace cumplir y ninguna liquidación se publica hasta que inicie uno.',
  'month-page.yours': ({ count }) => `Pendientes suyos: ${number(count)}`,
  'month-page.billing': 'Lo que debe cada agente',
  'month-page.billing-of': ({ month }) => `Lo que debe cada agente por ${longDay(month)}`,
  'month-page.billing-hint':
    'En pesos. Un monto negativo se paga, y uno positivo se recibe. Cada ajuste se suma a las versiones anteriores.',
  'month-page.total': 'Total',
  'run-page.every-agent': 'Los de todos los agentes, en un archivo comprimido:',
  'settle-page.title': 'Liquidar',
  'settle-page.look': 'Ver qué resulta',
  'settle-page.cannot': 'Aún no se puede liquidar',
  'settle-page.not-yet': 'Aún no se ha publicado nada.',
  'settle-page.for-good': 'Aún no se ha publicado nada. Una vez publicada, esta factura no cambia nunca.',
  'settle-page.publish': ({ version }) => `Publicar ${version}`,
  'settle-page.cancel': 'Cancelar la liquidación',
  'approvals-page.approve': 'Aprobar',
  'approvals-page.reject': 'Rechazar',
  'approvals-page.kind.lbc': 'LBC',
  'approvals-page.kind.readings': 'Lecturas tardías',
  'approvals-page.kind.invoice': 'Factura',
  'approvals-page.kind.adjustment': 'Ajuste',
  'approvals-page.register': 'Registrar',
  'approvals-page.unregistered': ({ count }) =>
    `Contratos que se pagan, y no se prueban mientras no se registren: ${number(count)}`,
  'approvals-page.registered': ({ contracts }) => `Registrados: ${someOf(contracts)}.`,
  'batch-page.title': ({ batch }) => `Lote ${batch}`,
  'batch-page.undo': 'Revertirlo',
};
