import { basename, dirname, resolve, sep } from 'node:path';
import { isVersion, versionRank } from '../../../core/values/calendar/versions.js';
import { isPresent } from '../../../core/values/collections.js';
import { NO_VERSION } from '../series/catalogue.js';
const NAME = /^([a-z]+)(\d\d)(\d\d)?(?: \(\d+\))?(?:[._](tx\w{1,3}))?(?:\.(?:csv|txt|xlsx))?$/i;

export interface AsicName {
  kind: string;
  month: string;
  dayOfMonth: string;
  year?: string;
  rank: number;
  /** Whether the name itself has a version, which only ASIC's files do. */
  isCertain: boolean;
}

export const hasAsicExtension = (path: string): boolean =>
  /\.tx(?!t$)\w{1,3}$/i.test(path) && NAME.test(basename(path));

/** A folder can be named for its version, or for its rank as the `asic` download tool has it: `000` is TX1. */
function rankOf(text: string): number | undefined {
  const version = text.toUpperCase();
  return isVersion(version) ? versionRank(version) : /^0\d\d$/.test(text) ? Number(text) : undefined;
}

/** `<kind>MMDD.<version>` or `<kind>MM.<version>`, whose year is in a folder's name. */
export function asicName(path: string): AsicName | undefined {
  const [, kind, month, dayOfMonth = '01', written = ''] = NAME.exec(basename(path)) ?? [];
  if (!kind || !month) return undefined;
  const version = written.toLowerCase() === 'txt' ? '' : written;
  const folders = dirname(resolve(path)).split(sep).slice(-3).reverse();
  return {
    kind: kind.toLowerCase(),
    month,
    dayOfMonth,
    year: folders.map((folder) => /^(20\d\d)([-_]\d\d)?$/.exec(folder)?.[1]).find(Boolean),
    rank: (version ? [version] : folders.slice(0, 2)).map(rankOf).find(isPresent) ?? NO_VERSION,
    isCertain: version !== '',
  };
}
