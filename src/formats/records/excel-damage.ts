// An Excel in another locale converts the cells that it can misread, and leaves the rest as text. So a column of both
// kinds is the sign. People also paste text among good cells, which is told apart by how well the two kinds fit together.
import { type Day, daysBetween } from '../../core/values/calendar/dates.js';
import { getOrCreate, present } from '../../core/values/collections.js';
import { type Fact, fact } from '../../core/values/facts.js';

export interface CellAt {
  row: number;
  index: number;
}

interface SeenDay extends CellAt {
  day: Day;
  written: DayForm;
}

/** `13/03/2024` is `text`, which Excel could have taken either way. */
export type DayForm = 'text' | 'serial' | 'other';

interface Numbers {
  last?: SeenNumber;
  /** Of a cell of text beside a number, and those in which the number is whole and far larger. */
  pairs: number;
  jumps: { number: SeenNumber; text: SeenNumber }[];
}

interface SeenNumber extends CellAt {
  value: string;
  isText: boolean;
}

const MONTHS = 12;
const MOST_DAYS_SEEN = 10_000;
// A lost point makes a figure 1,000 times its neighbour, give or take what a load does in an hour.
const JUMP = 100;

const canSwap = ({ day, written }: SeenDay): boolean => written !== 'text' && Number(day.slice(8)) <= MONTHS;
const swapped = (day: Day): Day => `${day.slice(0, 4)}-${day.slice(8)}-${day.slice(5, 7)}`;

/** The days that a reader passes over in going down a column. Dates that are in order give few. */
const walk = (days: Day[]): number =>
  days.slice(1).reduce((total, day, index) => total + Math.abs(daysBetween(present(days[index]), day)), 0);

function swappedDay(seen: SeenDay[]): SeenDay | undefined {
  const first = seen.find((each) => canSwap(each) && swapped(each.day) !== each.day);
  if (!first || !seen.some(({ written }) => written === 'text')) return undefined;
  const asWritten = walk(seen.map(({ day }) => day));
  const ifSwapped = walk(seen.map((each) => (canSwap(each) ? swapped(each.day) : each.day)));
  // Split exactly as Excel splits them, they must fit clearly better as they are. Otherwise, only not clearly worse.
  const isSplitAtTwelve = seen.every(
    ({ day, written }) => written === (Number(day.slice(8)) > MONTHS ? 'text' : 'serial'),
  );
  return ifSwapped < asWritten * (isSplitAtTwelve ? 1.5 : 0.5) ? first : undefined;
}

/** Days 1 to 12 of a month leave no text behind: they become one day of each month. */
function isOneDayOfEachMonth(seen: SeenDay[]): boolean {
  const days = [...new Set(seen.map(({ day }) => day))];
  const areAlike = seen.every((each) => each.written === 'serial' && canSwap(each) && !each.day.endsWith('-01'));
  return areAlike && days.length > 2 && walk(days.map(swapped)) === days.length - 1;
}

/** Watches the dates and the numbers that are read from a sheet. */
export class ExcelDamage {
  private readonly days = new Map<number, SeenDay[]>();
  private readonly numbers = new Map<number | 'hours', Numbers>();

  seeDay(at: CellAt, day: Day, written: DayForm): void {
    const seen = getOrCreate(this.days, at.index, () => []);
    if (seen.at(-1)?.day !== day && seen.length < MOST_DAYS_SEEN) seen.push({ ...at, day, written });
  }

  /** A day's hours count as one column. */
  seeNumber(column: number | 'hours', number: SeenNumber): void {
    if (number.value === '0' || (number.isText && !number.value.includes('.'))) return;
    const seen = getOrCreate(this.numbers, column, (): Numbers => ({ pairs: 0, jumps: [] }));
    const { last } = seen;
    seen.last = number;
    if (!last || last.isText === number.isText) return;
    const [text, typed] = last.isText ? [last, number] : [number, last];
    seen.pairs++;
    if (!typed.value.includes('.') && Math.abs(Number(typed.value) / Number(text.value)) >= JUMP)
      seen.jumps.push({ number: typed, text });
  }

  /** The first cell of each damaged column. One that is not certain may be as its author meant it. */
  found(): (CellAt & { cause: Fact; isCertain: boolean })[] {
    const dates = [...this.days.values()].flatMap((seen) => {
      const certain = swappedDay(seen);
      const cell = certain ?? (isOneDayOfEachMonth(seen) ? seen.find(({ day }) => swapped(day) !== day) : undefined);
      if (!cell) return [];
      const values = { day: cell.day, meant: swapped(cell.day) };
      return {
        ...cell,
        cause: fact(certain ? 'excel.swapped' : 'excel.all-swapped', values),
        isCertain: Boolean(certain),
      };
    });
    const numbers = [...this.numbers.values()].flatMap(({ pairs, jumps }) => {
      const [first] = jumps;
      if (!first || jumps.length < pairs / 4) return [];
      const cause = fact('excel.lost-mark', {
        number: first.number.value,
        text: first.text.value,
        row: first.text.row,
      });
      return { ...first.number, cause, isCertain: true };
    });
    return [...dates, ...numbers];
  }
}
