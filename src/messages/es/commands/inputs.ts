import type { TranslationOf } from '../../catalogue.js';
import type { inputs as english } from '../../en/commands/inputs.js';
import { counted, longDay, number, pesos } from '../values.js';

export const inputs: TranslationOf<typeof english> = {
  'printed.import.nothing': ({ rowsRead }) =>
    `No hay nada que guardar: lo leído (${counted(rowsRead, 'fila')}) no cambia ninguna fila vigente.`,
  'printed.import.stored': ({ batch, rowsStored, rowsRead }) =>
    `Se guardó el lote ${batch}: ${counted(rowsStored, 'fila nueva o cambiada', 'filas nuevas o cambiadas')}, de ${counted(rowsRead, 'leída')}.`,
  'printed.import.none': 'No se ha importado nada.',
  'printed.import.no-changes': 'No cambia ninguna fila.',
  'printed.import.more-rows': ({ hidden }) => `… y ${counted(hidden, 'fila')} más.`,
  'printed.import.undone': ({ batch, undone, rows }) =>
    `El lote ${batch ?? ''} revierte el lote ${undone}: ${counted(rows, 'fila')}.`,
  'printed.preview.remuneration': ({ before, after }) => `Remuneración: ${number(before, 2)} → ${pesos(after)}.`,
  'printed.preview.no-runs': 'Ninguna liquidación guardada variaría.',
  'printed.preview.not-stored': 'No se guardó nada.',

  'printed.check.verdict': ({ version, period, ready, suspicions, grave }) =>
    `La versión ${version} de ${longDay(period)} ${ready ? 'se puede liquidar' : 'todavía no se puede liquidar'}, con ${counted(suspicions, 'valor sospechoso', 'valores sospechosos')}.${grave > 0 ? ` Hay ${counted(grave, 'sospecha grave', 'sospechas graves')}: para facturar o ajustar, corrija las filas o use --despite MOTIVO.` : ''}`,
  'printed.check.nothing': 'No hay datos.',
  'printed.check.lacks-rows': 'faltan filas',
  'printed.fetch': ({ saved, kept, output }) =>
    `Archivos guardados en ${output}: ${number(saved)}. Conservados: ${number(kept)}. Ahora ejecute: firme import ${output}`,
  'file-exists.template': ({ file }) => `${file} ya existe, y puede tener cifras suyas. Indique otro nombre.`,
  'printed.template': ({ file }) => `Se escribió ${file}. "firme import" lo lee.`,

  'printed.in-shell': ({ shell }) => `En ${shell}:`,
  'printed.demo.portal': ({ command }) =>
    `Para abrir el portal, ejecute esto y vaya a la primera dirección que muestre:\n${command}`,
  'printed.demo.sign-in': ({ contract }) =>
    `Ingrese con uno de estos tokens, y consulte el contrato ${contract}. Cada ejecución de la demostración da tokens nuevos.`,
  'printed.demo.next': ({ settings, month }) => `Pruebe ahora:
${settings}
Cada planta en cada día, y los hallazgos:
  npx firme show ${month} --days
Del saldo de una planta a las filas importadas:
  npx firme explain ${month} --of TER1
Un estado de cuenta para abrir en el navegador:
  npx firme export ${month}
La segunda liquidación de un día de escasez:
  npx firme settle ${month}-25
Todos los comandos:
  npx firme --help`,
};
