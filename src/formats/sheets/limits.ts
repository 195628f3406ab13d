import { refuse } from '../../core/values/findings.js';

const MB = 1 << 20;

/** A national month of readings is some 320 MB, in lines of 200 characters. */
const LIMITS = {
  'a file': { most: 8192 * MB, unit: 'bytes' },
  'a JSON file': { most: 64 * MB, unit: 'bytes' },
  'a line': { most: MB, unit: 'characters' },
  'a cell': { most: 32_767, unit: 'characters' },
  'a row': { most: 16_384, unit: 'columns' },
  'an unpacked workbook': { most: 1024 * MB, unit: 'bytes' },
  "a workbook's text": { most: 64 * MB, unit: 'bytes' },
  "a sheet's merged cells": { most: 1_000_000, unit: 'ranges' },
  "a meter's export": { most: 1_000_000, unit: 'rows' },
  'a file with a row for each interval': { most: 3_000_000, unit: 'values' },
  'an import': { most: 20_000, unit: 'files' },
};

export const MAX_JSON_BYTES = LIMITS['a JSON file'].most;

export function checkLimit(what: keyof typeof LIMITS, size: number, file: string, row?: number): void {
  const { most, unit } = LIMITS[what];
  if (size <= most) return;
  const where = row === undefined ? file : `${file}, row ${row}`;
  refuse('too-large', `${where}: ${what} may have at most ${most.toLocaleString('en-US')} ${unit}.`, {
    file,
    limit: what,
  });
}
