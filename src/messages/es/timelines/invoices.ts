import { isDay } from '../../../core/values/calendar/dates.js';
import type { TranslationOf } from '../../catalogue.js';
import type { invoices as english, NamedRun } from '../../en/timelines/invoices.js';
import { longDay, pesos } from '../values.js';

const ofPeriod = (period: string): string => `${isDay(period) ? 'del' : 'de'} ${longDay(period)}`;

const named = ({ period, version }: NamedRun): string =>
  `La liquidación ${version === 'adjustment' ? 'de ajuste' : version} ${ofPeriod(period)}`;

export const invoices: TranslationOf<typeof english> = {
  'grave-suspicion': ({ suspicion }) => suspicion,
  'invoice-refused': ({ batch, ...run }, { atTerminal }) =>
    `${named(run)} no se publicó, porque ningún mercado tiene esos valores. Corríjalos, o acéptelos con ${atTerminal ? `--despite MOTIVO --as-of ${batch}` : 'un motivo'}.`,
  'suspicion-accepted': ({ by, reason }) => `${by} ordenó publicarla pese a una sospecha grave: ${reason}`,
  'preview-outdated.since': ({ period, previewed, batches }, { atTerminal }) =>
    `Las filas ${ofPeriod(period)} cambiaron después del lote ${previewed}, así que no se publicó nada. Revise lo que llegó después (${batches})${atTerminal ? ' con "firme imports"' : ''}, y solicítelo de nuevo.`,
  'run-released': ({ remuneration, ...run }) =>
    `${named(run)} estaba en espera. Con estas filas se publica por sí sola, con una remuneración de ${pesos(remuneration)}.`,
  'run-held': ({ why, ...run }) =>
    `${named(run)} estaba en espera. Con estas filas queda retenida hasta su aprobación. ${why.join(' ')}`,
  'run-not-running': (run, { atTerminal }) =>
    `${named(run)} está en espera, y ya no tiene flujo de trabajo.${atTerminal ? ' "firme doctor --repair" lo inicia de nuevo, y "firme cancel" la descarta.' : ''}`,
  'run-outdated': ({ period, version }) => `Las filas ${ofPeriod(period)} cambiaron después de su ${version}.`,
  'run-superseded': ({ run, by, version }) =>
    `La liquidación ${run} no es la más reciente de su periodo: lo es la ${by}, ${version}.`,
  'runs-unknown': ({ cause }) => `No se listan las liquidaciones en curso: ${cause}`,

  'run-cancelled': ({ by, reason }) => `Cancelada por ${by}: ${reason}`,
  'already-published': ({ period, run }) =>
    `Es tarde para cancelar: ya se publicó la liquidación ${run}, ${ofPeriod(period)}.`,
  'nothing-to-cancel': ({ period, last }) =>
    `Ninguna liquidación ${ofPeriod(period)} está en espera ni en curso.${last ? ` Su ${last} ya se publicó.` : ''}`,
  'interrupted.reason': 'su comando terminó antes',
  'interrupted.before-start': (run) => `${named(run)} no se inició.`,
  'interrupted.cancelled': (run) => `${named(run)} queda cancelada, y no se publicó nada.`,
  'interrupted.joined': ({ workflowId, ...run }, { atTerminal }) =>
    `${named(run)} sigue en curso, porque otro comando inició ${workflowId}.${atTerminal ? ` "firme cancel ${run.period}" la detiene.` : ''}`,
  'interrupted.not-cancelled': (run, { atTerminal }) =>
    `${named(run)} aún puede publicarse, porque un servidor no respondió.${atTerminal ? ` Ejecute "firme cancel ${run.period}".` : ''}`,
  'held.approved-as': ({ id }) => `aprobación de ${id}`,
  'held.published': ({ run, ...which }) => `${named(which)} se publicó, con el número ${run}.`,

  'workflow.goes-on': ({ workflowId }) => `${workflowId} continuará cuando haya un proceso de trabajo.`,
  'workflow.still-waiting': ({ workflowId }) => `Se sigue esperando a ${workflowId}…`,
  'workflow.failing': ({ workflowId, cause }, { atTerminal }) =>
    `La tarea de ${workflowId} falla una y otra vez${atTerminal ? ', y "firme doctor" dice cómo corregirlo' : ''}: ${cause}`,
  'workflow.stalled': ({ workflowId }, { atTerminal }) =>
    `Ningún proceso de trabajo hace avanzar ${workflowId}.${atTerminal ? ' Ejecute "firme doctor".' : ''}`,

  'due.under-way': ({ period }, { atTerminal }) =>
    `Se está calculando, o espera un proceso de trabajo.${atTerminal ? ` "firme cancel ${period}" la detiene.` : ''}`,
  'due.adjust': ({ period, version }, { atTerminal }) =>
    `Sus filas cambiaron después de la ${version}. Revise el ajuste${atTerminal ? ` con "firme adjust ${period} --preview"` : ''}, y publíquelo`,
  'due.invoice': ({ period, by, reason }, { atTerminal }) =>
    `Facture el mes${atTerminal ? ` con "firme settle ${period} --version TXF"` : ''}. ${by} canceló la liquidación programada: ${reason}`,
  'otherwise.published': 'se publica',
  'otherwise.not-billed': 'no se factura',

  'printed.adjustment.preview': (values) =>
    `${named(values)}, tal como resultaría del lote ${values.batch}. La RRT pasa de ${pesos(values.before)} a ${pesos(values.after)}.`,
  'printed.adjustment.to-publish': ({ period, batch, grave }) =>
    `No se publicó nada. Para publicar exactamente esto, agregue --as-of ${batch} a "firme adjust ${period}" en lugar de --preview.${grave ? ' Tiene una sospecha grave, así que también necesita --despite MOTIVO.' : ''}`,
  'help.adjust.preview':
    'no publicar nada: mostrar la diferencia de cada agente, las causas y el lote que se tuvo en cuenta',
  'help.as-of': 'rechazar si un lote posterior a este cambió el periodo',
  'help.despite':
    'publicar una factura o un ajuste pese a un valor que ningún mercado tiene, y dejar constancia del motivo',
  'help.cancel': 'Detener las liquidaciones de un periodo que aún no se han publicado',
  'help.cancel.version': 'solo esta versión',
  'month-page.invoice-held': ({ period }) => `La factura de ${longDay(period)} espera aprobación`,
  'month-page.grave': 'Ningún mercado tiene estos valores',
  'month-page.despite': 'Por qué debe publicarse de todos modos',
  'upload-page.releases': 'Deja avanzar liquidaciones que estaban en espera',
  'notice.invoice': ({ run, amount, dueOn, ...which }) =>
    `${named(which)} se publicó, con el número ${run}. ${
      amount === '0.00'
        ? 'No le deja nada por pagar ni por recibir.'
        : `Usted ${amount.startsWith('-') ? 'paga' : 'recibe'} ${pesos(amount.replace('-', ''))}, con vencimiento el ${longDay(dueOn)}.`
    } Puede objetarla hasta el final del ${longDay(dueOn)}.`,
  'statement.due': ({ dueOn }) => `Vence el ${longDay(dueOn)}.`,
  'statement.superseded': ({ run, version }) =>
    `Ya se publicó una versión posterior de este periodo: la ${version}, liquidación ${run}.`,
  'help.export.all-agents': 'escribir el estado de cuenta de cada agente, en la carpeta de --output',
  'usage.all-agents-needs-folder': '--all-agents necesita --output CARPETA.',
};
