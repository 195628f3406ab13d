// The columns beside a meter's figures that say whose they are, and whether they count.
import { code } from '../../core/inputs/columns.js';
import { BadCell } from '../records/bad-cell.js';
import type { ReadOptions } from '../records/options.js';
import type { Records } from '../records/records.js';
import { type MeterUnit, unitIn } from '../records/units.js';
import { normalName, type RawRow } from '../sheets/sheet.js';

const COLUMNS = {
  frontier:
    /^(frontier|codigo_sic|cod_sic|sic|frt|codigo_frt|frontera_comercial|(id|codigo|cod)_frontera|frontier_(id|code)|codigo_sic_frontera)$/,
  meter:
    /^((id|numero|no|serie|serial|codigo)_)?(meter|medidor|contador|serial|serie|niu|nic|cuenta|account|point|site|cliente|codigo|code)(_(id|no|number|serial))?$/,
  direction: /^(direction|impo_expo|sentido|flujo|flow)$/,
  quality:
    /^((data|reading|read|indicador|codigo)_)?(quality|calidad|estado|status|flags?|bandera|validez)(_(flag|code|(del?_)?(la_)?(dato|lectura|medida)))?$|^tipo_(de_)?(lectura|dato)$/,
  unit: /^(units?|uom|unidad(es)?_?(de_)?medida)$/,
};

const MEASURED =
  /^(ok|valid[oa]?|validad[oa]|validated|good|buen[oa]|real|actual|a|v|measured|medid[oa]|normal|correct[oa]|)$/;
// An estimate is not a reading: the rules say how an hour that lacks one is filled.
const MISSING =
  /^(missing|faltante|falta|ausente|sin_(datos?|lectura)|no_(data|valid[oa]|medid[oa]|disponible)|n_?[ad]|null|invalid[oa]?|error|bad|fail(ed)?|falla|e|estimated?|estimad[oa]|interpola(ted|d[oa])|substituted|sustituid[oa])$/;

export interface Marks {
  frontier?: string;
  /** A meter's or an account's number. */
  meter: string;
  isExport?: boolean;
  isMeasured: boolean;
  unit?: MeterUnit;
}

function parseDirection(raw: string): boolean {
  const word = normalName(raw) || raw.trim();
  if (!/^(i|imp.*|\+|e|exp.*|-)$/.test(word)) throw new BadCell('is not I, for imports, or E, for exports');
  return /^[e-]/.test(word);
}

export class RowMarks {
  readonly at: Partial<Record<keyof typeof COLUMNS, number>>;
  private readonly meanings: Map<string, string>;

  constructor(
    private readonly records: Records,
    { quality = {} }: ReadOptions,
  ) {
    const found = Object.entries(COLUMNS).map(
      ([mark, pattern]) => [mark, records.names.findIndex((name) => pattern.test(name))] as const,
    );
    this.at = Object.fromEntries(found.filter(([, index]) => index >= 0));
    this.meanings = new Map(Object.entries(quality).map(([word, meaning]) => [normalName(word) || word, meaning]));
  }

  get indexes(): number[] {
    return Object.values(this.at);
  }

  private readonly parseQuality = (raw: string): boolean => {
    const word = normalName(raw) || raw.trim();
    const meaning = this.meanings.get(word);
    if (meaning) return meaning === 'measured';
    if (MEASURED.test(word) || MISSING.test(word)) return MEASURED.test(word);
    throw new BadCell('is a quality that Firme does not know. Add --quality WORD=measured or --quality WORD=missing');
  };

  /** Undefined for a row of another quantity, such as reactive energy. */
  of(row: RawRow): Marks | undefined {
    const { records } = this;
    const { frontier, meter = -1, direction, quality, unit = -1 } = this.at;
    const written = records.raw(row, unit).trim();
    if (/^[km]?va/i.test(written)) return records.skip(row, 'another quantity than active energy');
    if (written && !unitIn(written))
      records.fail('bad-unit', row, unit, `${JSON.stringify(written.slice(0, 20))} is not Wh, kWh or MWh`);
    return {
      frontier: frontier === undefined ? undefined : (records.cell(row, frontier, code) ?? ''),
      meter: records.raw(row, meter).trim(),
      isExport: direction === undefined ? undefined : records.parsed(row, direction, parseDirection),
      isMeasured: quality === undefined || records.parsed(row, quality, this.parseQuality) === true,
      unit: unitIn(written),
    };
  }
}
