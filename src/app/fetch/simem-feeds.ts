import { daysOf, isDay, monthOf } from '../../core/values/calendar/dates.js';
import type { Publishers } from '../../runtime/settings.js';
import { addressOf, type Feed, ownDays, ownMonth } from './feed.js';

const DATA_SETS: (Pick<Feed, 'slot' | 'needed'> & { id: string; holds: string })[] = [
  { id: 'EC6945', holds: 'PB', slot: 'half-month', needed: ownDays },
  { id: '3F3687', holds: 'MPO', slot: 'half-month', needed: ownDays },
  { id: '43D616', holds: 'PrecioEscasezPonderado', slot: 'half-month', needed: ownDays },
  { id: 'ae3f23', holds: 'PrecioEscasezActivacion', slot: 'month', needed: ownMonth },
  { id: 'aecac4', holds: 'CERE', slot: 'month', needed: ownMonth },
  // By plant, with all its versions, a day is megabytes.
  { id: '055A4D', holds: 'GReal', slot: 'day', needed: ownDays },
  { id: '8E7F3C', holds: 'GIdealNal', slot: 'day', needed: ownDays },
  { id: '24F4EC', holds: 'DispCom', slot: 'day', needed: ownDays },
  { id: 'BE51B1', holds: 'OEFDiaria', slot: 'day', needed: ownDays },
];

export const simemFeeds = ({ simem }: Publishers, byPlant: boolean): Feed[] =>
  DATA_SETS.filter(({ slot }) => byPlant || slot !== 'day').map(({ id, holds, slot, needed }) => ({
    service: 'simem',
    name: `${holds}_${id}`,
    slot,
    needed,
    question({ from, to }) {
      const url = addressOf(simem, '/backend-files/api/PublicData', { datasetId: id, startDate: from, endDate: to });
      // SIMEM's newer address takes its filters in a body.
      return { url, body: url.pathname.endsWith('/datos-publicos') ? [] : undefined };
    },
    daysOf({ FechaHora, FechaInicio, Fecha }) {
      const day = (FechaHora ?? FechaInicio ?? Fecha ?? '').slice(0, 10);
      return isDay(day) ? (slot === 'month' ? daysOf(monthOf(day)) : [day]) : [];
    },
  }));
