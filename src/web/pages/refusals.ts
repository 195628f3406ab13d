/** Why a timeline refuses a request, by the finding's code. The English is the verdict itself. */
export const SPANISH_REFUSALS: Record<string, string | undefined> = {
  'declaration-late':
    'Cuando se recibió, ya habían terminado las 12 horas para declarar la prueba (Resolución 098, art. 5, par. 1).',
  'declaration-early': 'Una prueba no se puede declarar antes de que termine (Resolución 098, art. 5, par. 1).',
  'already-declared': 'La prueba ya fue declarada, y esa declaración ya no se puede reemplazar.',
  'no-test-to-declare': 'Ninguna prueba avisada espera una declaración.',
  'request-early':
    'Una prueba se puede solicitar desde el día siguiente a la declaración (Resolución 098, art. 5, par. 1).',
  'no-test-to-request': 'Solo se puede solicitar una prueba tras una falla o un incumplimiento, y dentro del plazo.',
  'contract-cancelled':
    'El contrato está cancelado. Solo se puede registrar uno nuevo (Resolución 098, art. 4, par. 2).',
  'programme-late': 'Un programa se entrega, o se cambia, antes de su primera hora.',
  'outside-contract': 'Ese día ya pasó, o el contrato no está vigente en él.',
  'above-contract': 'El programa supera la energía diaria contratada.',
  'already-verified': 'Ese día ya fue verificado. Una corrección se tramita con el operador.',
  'later-test-notified': 'Desde entonces ya se avisó otra prueba.',
  'no-test-to-change': 'Solo se puede cambiar una prueba sorteada que aún no se ha declarado ni decidido.',
  'which-test': 'Hay dos pruebas abiertas: elija una.',
  'not-in-test': 'Esa frontera no hace parte de la prueba.',
  'frontier-withdrawn': 'La frontera está retirada. Se puede registrar con otro código (Resolución 098, arts. 8 y 9).',
  'no-baseline': 'La frontera se mide directamente, y no tiene LBC (Resolución 098, art. 9).',
  'takes-no-update': 'Esta clase de frontera no se estima con la curva de un agente (Acuerdo CNO 1336, 3).',
  'starts-too-late': 'La actualización vencería antes de empezar. Envíela más cerca de su fecha de inicio.',
};
