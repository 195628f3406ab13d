import { daysOf, isDay, monthOf } from '../../core/values/calendar/dates.js';
import { type SeriesName, THREE_PRICES } from '../../formats/xm/series/catalogue.js';
import { seriesOfVariable } from '../../formats/xm/simem.js';
import type { Publishers } from '../../runtime/settings.js';
import { addressOf, type Feed, ownDays, ownMonth } from './feed.js';

const DATA_SETS: (Pick<Feed, 'slot' | 'needed'> & { id: string; holds: string; gives: SeriesName[] })[] = [
  { id: 'EC6945', holds: 'PB', gives: ['PrecBolsNaci'], slot: 'half-month', needed: ownDays },
  { id: '03ba47', holds: 'MPO', gives: ['MaxPrecOferNal'], slot: 'half-month', needed: ownDays },
  { id: '43D616', holds: 'PrecioEscasezPonderado', gives: ['PrecEscaPon'], slot: 'half-month', needed: ownDays },
  {
    id: 'ae3f23',
    holds: 'PrecioEscasezActivacion',
    gives: ['PrecEscaAct', ...THREE_PRICES],
    slot: 'month',
    needed: ownMonth,
  },
  { id: 'aecac4', holds: 'CERE', gives: ['CERE'], slot: 'month', needed: ownMonth },
  // By plant, with all its versions, a day is megabytes.
  { id: '055A4D', holds: 'GReal', gives: ['Gene'], slot: 'day', needed: ownDays },
  { id: '8E7F3C', holds: 'GIdealNal', gives: ['GIdealNal', 'GeneIdea'], slot: 'day', needed: ownDays },
  { id: '24F4EC', holds: 'DispCom', gives: ['DispoCome'], slot: 'day', needed: ownDays },
  { id: 'BE51B1', holds: 'OEFDiaria', gives: ['ObligEnerFirme'], slot: 'day', needed: ownDays },
  { id: '564F53', holds: 'OEFDiaria', gives: ['ObligEnerFirme'], slot: 'day', needed: ownDays },
];

export const simemFeeds = ({ simem }: Publishers, byPlant: boolean): Feed[] =>
  DATA_SETS.filter(({ slot }) => byPlant || slot !== 'day').map(({ id, holds, gives, slot, needed }) => ({
    service: 'simem',
    name: `${holds}_${id}`,
    gives,
    slot,
    needed,
    question({ from, to }) {
      const url = addressOf(simem, '/backend-files/api/PublicData', { datasetId: id, startDate: from, endDate: to });
      // SIMEM's newer address takes its filters in a body.
      return { url, body: url.pathname.endsWith('/datos-publicos') ? [] : undefined };
    },
    daysOf({ FechaHora, FechaInicio, Fecha, CodigoVariable = '' }) {
      if (!gives.some((series) => series === seriesOfVariable(CodigoVariable))) return [];
      const day = (FechaHora ?? FechaInicio ?? Fecha ?? '').slice(0, 10);
      return isDay(day) ? (slot === 'month' ? daysOf(monthOf(day)) : [day]) : [];
    },
  }));
