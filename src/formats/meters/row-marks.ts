// The columns beside a meter's figures that say whose they are, and whether they count.
import { code } from '../../core/inputs/columns.js';
import { rowWarning } from '../../core/inputs/rows.js';
import { fact } from '../../core/values/facts.js';
import { BadCell } from '../records/bad-cell.js';
import type { ReadOptions } from '../records/options.js';
import type { Records } from '../records/records.js';
import { directionIn, type MeterUnit, unitIn } from '../records/units.js';
import { normalName, type RawRow } from '../sheets/sheet.js';
import { SIC_CODE } from './channels.js';

const COLUMNS = {
  frontier:
    /^(frontier|codigo_sic|cod_sic|sic|frt|codigo_frt|frontera_comercial|(id|codigo|cod)_frontera|(frontier|frontera|frt|sic)_(id|code|codigo)|(id|cod)_frt|codigo_sic_frontera)$/,
  direction: /^(direction|impo_expo|sentido|flujo|flow)$/,
  quality:
    /^((data|reading|read|indicador|codigo)_)?(quality|calidad|estado|status|flags?|bandera|validez)(_(flag|code|(del?_)?(la_)?(dato|lectura|medida)))?$|^tipo_(de_)?(lectura|dato)$/,
  doubt: /^((is|es)_)?(estimated|estimad[oa]|missing|faltante|interpolated|invalid[oa]?)$/,
  validity: /^((is|es)_)?(valid[oa]?|measured)$/,
  unit: /^(units?|uom|unidad(es)?_?(de_)?medida)$/,
};

const MEASURED =
  /^(ok|valid[oa]?|validad[oa]|validated|good|buen[oa]|real|actual|a|v|measured|medid[oa]|normal|correct[oa]|)$/;
// An estimate is not a reading: the rules say how an hour that lacks one is filled.
const MISSING =
  /^(missing|faltante|falta|ausente|sin_(datos?|lectura)|no_(data|valid[oa]|medid[oa]|disponible)|n_?[ad]|null|invalid[oa]?|error|bad|fail(ed)?|falla|e|estimated?|estimad[oa]|interpola(ted|d[oa])|substituted|sustituid[oa])$/;

// Under any heading, these say the same.
const FLAGGED =
  /^\s*(missing|faltante|sin (datos?|lectura)|no data|estimated|estimad[oa]|invalid[oa]?|interpola(ted|d[oa]))\s*$/i;
const WHOSE =
  /(^|_)(meter|medidor|contador|serial|serie|niu|nic|cuenta|account|point|punto|site|sede|cliente|customer|usuario|frontera|device|equipo|instalacion|codigo|code|nombre|name)(_|$)/;
const MULTIPLIER = /^(multiplicador|multiplier|constante|factor(_de)?_multiplicacion|factor)$/;

// A row's quantity, such as kWhD, kVarhR or Energía activa.
const QUANTITY = /^([kmg]?(wh|varh?|vah?)(_?[dr])?|(energia_)?(re)?activ[ae](_energy)?(_(imp|exp|ind|cap)[a-z]*)?)$/;

/** The first column whose first cells all fit. */
const columnOf = (records: Records, pattern: RegExp): number =>
  records.names.findIndex(
    (_, index) =>
      records.sample.length > 0 &&
      records.sample.every((row) => pattern.test(normalName(records.raw(row, index).slice(0, 60)))),
  );

function parseYes(raw: string): boolean {
  if (!/^(y|yes|s|si|true|verdadero|x|1|n|no|false|falso|0|)$/.test(normalName(raw)))
    throw new BadCell(fact('file-cell.not-yes-or-no'));
  return /^[ystvx1]/.test(normalName(raw));
}

export interface Marks {
  frontier?: string;
  /** What may tell one meter from another, such as its number or its site. */
  owners: string[];
  isExport?: boolean;
  isMeasured: boolean;
  unit?: MeterUnit;
}

function parseDirection(raw: string): boolean {
  const word = normalName(raw) || raw.trim();
  if (!/^(i|imp.*|\+|e|exp.*|-)$/.test(word)) throw new BadCell(fact('file-cell.not-a-direction'));
  return /^[e-]/.test(word);
}

const isExportOf = (quantity: string): true | undefined =>
  directionIn(quantity) === 'r' || quantity.includes('_exp') ? true : undefined;

export class RowMarks {
  readonly at: Partial<Record<keyof typeof COLUMNS | 'quantity', number>>;
  readonly owners: number[];
  private readonly meanings: Map<string, string>;

  constructor(
    private readonly records: Records,
    { quality = {}, frontier, table = 'readings' }: ReadOptions,
  ) {
    const found = Object.entries(COLUMNS).map(
      ([mark, pattern]) => [mark, records.names.findIndex((name) => pattern.test(name))] as const,
    );
    this.at = Object.fromEntries(found.filter(([, index]) => index >= 0));
    // These two are also known by their cells, under any heading.
    const [codes, quantities] = [columnOf(records, SIC_CODE), columnOf(records, QUANTITY)];
    if (codes >= 0 && !frontier && table.endsWith('readings') && !records.has('point')) this.at.frontier ??= codes;
    if (quantities >= 0 && (quantities !== this.at.unit || columnOf(records, /^[kmg]?wh$/) < 0))
      this.at.quantity = quantities;
    this.owners = records.names.flatMap((name, index) =>
      WHOSE.test(name) && !unitIn(name) && !this.indexes.includes(index) ? [index] : [],
    );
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
    throw new BadCell(fact('file-cell.unknown-quality'));
  };

  private isMeasured(row: RawRow, figures: number[]): boolean {
    const { records } = this;
    const { quality, doubt, validity } = this.at;
    if (doubt !== undefined && records.parsed(row, doubt, parseYes)) return false;
    if (validity !== undefined && !records.parsed(row, validity, parseYes)) return false;
    if (quality !== undefined) return records.parsed(row, quality, this.parseQuality) === true;
    return !row.cells.some((cell, index) => FLAGGED.test(cell) && !figures.includes(index));
  }

  /** Whether a meter's figures still await its multiplier cannot be told. */
  warnOfMultiplier(): void {
    const { records } = this;
    const index = records.names.findIndex((name) => MULTIPLIER.test(name));
    const row = records.sample.find((each) => !/^\s*(1([.,]0*)?)?\s*$/.test(records.raw(each, index)));
    if (row)
      records.findings.add(
        rowWarning(
          'multiplier-not-applied',
          { origin: records.origin(row) },
          records.heading(index),
          fact('export.multiplier'),
        ),
      );
  }

  /** `figures` are the places of the row's energies. Undefined for a row of another quantity, such as reactive energy. */
  of(row: RawRow, figures: number[]): Marks | undefined {
    const { records } = this;
    const { frontier, direction, unit = -1, quantity = -1 } = this.at;
    const [written, what] = [records.raw(row, unit).trim(), normalName(records.raw(row, quantity).slice(0, 60))];
    if (/^[km]?va/i.test(written) || /^[kmg]?va|reactiv/.test(what)) {
      records.skip(row, 'other-quantity');
      return undefined;
    }
    if (quantity >= 0 && !QUANTITY.test(what))
      records.fail(
        'bad-unit',
        row,
        quantity,
        fact('export.bad-unit', { unit: records.raw(row, quantity).slice(0, 20) }),
      );
    else if (written && !unitIn(written))
      records.fail('bad-unit', row, unit, fact('export.bad-unit', { unit: written.slice(0, 20) }));
    return {
      frontier: frontier === undefined ? undefined : (records.cell(row, frontier, code) ?? ''),
      owners: this.owners.map((index) => records.raw(row, index).trim()),
      isExport: direction === undefined ? isExportOf(what) : records.parsed(row, direction, parseDirection),
      isMeasured: this.isMeasured(row, figures),
      unit: unitIn(written) ?? unitIn(what),
    };
  }
}
