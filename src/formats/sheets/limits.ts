import type { Limit } from '../../messages/en/files/sheets.js';
import { refuse } from '../../core/values/findings.js';

const MB = 1 << 20;

/** A national month of readings is some 320 MB, in lines of 200 characters. */
const LIMITS: Record<Limit, number> = {
  'a file': 8192 * MB,
  'a JSON file': 64 * MB,
  'a line': MB,
  'a cell': 32_767,
  'a row': 16_384,
  'an unpacked workbook': 1024 * MB,
  'an unpacked archive': 1024 * MB,
  'a workbook in an archive': 64 * MB,
  "a workbook's text": 64 * MB,
  "a sheet's merged cells": 1_000_000,
  "a meter's export": 1_000_000,
  'a file with a row for each interval': 3_000_000,
  'an import': 20_000,
};

export const MAX_JSON_BYTES = LIMITS['a JSON file'];

export const MAX_FILES = LIMITS['an import'];

export function checkLimit(limit: Limit, size: number, file: string, row?: number): void {
  const most = LIMITS[limit];
  if (size > most) refuse('too-large.file', { file, row, limit, most });
}
