import type { TranslationOf } from '../../catalogue.js';
import type { agentsForms as english } from '../../en/portal/agents-forms.js';
import { longDay, longTime, number } from '../values.js';

export const agentsForms: TranslationOf<typeof english> = {
  'request-title.readings': 'Enviar las lecturas',
  'request-summary.readings':
    'Enviar las lecturas horarias de sus propios medidores, sin valor en las horas que no se midieron',
  'readings.when':
    'Las lecturas cuentan desde que se reciben, hasta las 08:00 del día siguiente. Las posteriores esperan la aprobación del operador.',
  'readings.hint': ({ megabytes, files, most }) =>
    `La exportación de un medidor, o una tabla con una fila por día. Hasta ${files} archivos, ${megabytes} MB y ${number(most)} días de medidor.`,
  'readings.choose-files': ({ most }) => `elija de 1 a ${most}`,
  'readings.frontier-hint': 'Para la exportación de un solo medidor que no lo nombra',
  'readings.stamps': 'Cada hora marca',
  'readings.stamps-start': 'El inicio de su intervalo',
  'readings.stamps-end': 'El final de su intervalo',
  'readings.unit': 'Unidad',
  'readings.values': 'Los valores son',
  'readings.intervals': 'De cada intervalo',
  'readings.running-total': 'Un acumulado',
  'readings.days': 'Días de medidor',
  'readings.will-wait': ({ count }) => `Días de medidor que llegan tarde, y esperarán al operador: ${number(count)}.`,
  'readings.programme': ({ contract, day, kwh, verified }) =>
    `${contract}, ${longDay(day)}: el programa de ${kwh} kWh ${verified ? `se incumple, con ${verified} kWh verificados` : 'se cumple'}.`,
  'not-readings': ({ file, row, table }) =>
    `${file}, fila ${row}: aquí solo se pueden enviar lecturas, y esto agregaría o retiraría algo de "${table}".`,
  'request-title.proposal': 'Proponer un contrato',
  'request-summary.proposal': 'Proponer un contrato DDV a su otra parte',
  'request-title.confirmation': 'Confirmar el contrato',
  'request-summary.confirmation': 'Confirmar lo que propone la otra parte, con lo cual queda registrado',
  'request-title.refusal': 'Descartar la propuesta',
  'request-summary.refusal': 'Descartar una propuesta, o retirar la propia',
  'wanted.contract-code': 'hasta 60 letras, dígitos, espacios, puntos y guiones',
  'proposal.write-code': 'escriba hasta 60 letras, dígitos, espacios, puntos y guiones',
  'proposal.how': 'Queda registrado cuando la otra parte lo confirme, antes de terminar su primer día.',
  'proposal.code': 'Código del contrato',
  'proposal.energy': 'Energía diaria (kWh)',
  'proposal.frontier': ({ number: place }) => `Frontera ${place}`,
  'proposal.frontier-code': 'Su código',
  'proposal.test-hours': 'Horas de la prueba',
  'proposal.hourly-target': 'Objetivo horario (kWh)',
  'proposal.own-energy': 'Sus kWh diarios, si se pactan',
  'proposal.more-frontiers': 'Agregar fronteras',
  'proposal.waiting': 'Propuestas en espera',
  'proposal.stage.proposed': 'Falta que la confirme la parte que no la propuso.',
  'proposal.stage.registered': 'Está confirmada y registrada.',
  'proposal.stage.declined': 'Se descartó.',
  'proposal.stage.lapsed': 'Caducó.',
  'request-title.objections': 'Objetar',
  'request-summary.objections': 'Objetar una cifra de una liquidación',
  'request-title.answer': 'Responderla',
  'request-summary.answer': 'Aceptar o rechazar una objeción',
  'objection.objection': 'Objeción',
  'objection.amount': 'Monto en disputa (COP)',
  'objection.write-pesos': 'escriba los pesos sin separador de miles, y con dos decimales como máximo',
  'objection.answer': 'Respuesta del operador',
  'objection.answer-by': 'Se responde a más tardar',
  'objection.mended-by': 'Número de una liquidación que ya la corrigió, si la hay',
  'objection.mended': 'Corregida por',
  'objection.to-this-figure': 'Objetar esta cifra',
  'objection.how': 'Para objetar, abra la cifra en su liquidación.',
  'objection.to-mend':
    'Sigue abierta hasta que se publique una versión posterior. Cargue la corrección, y luego liquide o ajuste.',
  'objection.until': ({ closesAt }) =>
    `Se puede objetar hasta ${closesAt ? `el ${longTime(closesAt)}` : 'que se facture su mes'}. Una objeción no mueve dinero por sí sola.`,
};
