// What is wrong with a row, or between rows. Most follow the file, row and column that they are about.
import type { TableName } from '../../../core/inputs/tables.js';
import type { Day } from '../../../core/values/calendar/dates.js';
import type { Origin } from '../../../core/values/source-row.js';
import type { Messages, Said } from '../../catalogue.js';
import { place } from '../rows.js';

export type Place = Pick<Origin, 'file' | 'row'>;
type Clash = {
  frontier: string;
  otherFrontier: string;
  contract: string;
  otherContract: string;
  meter: string;
  from: Day;
  to: Day;
};
type Resource = { resource: string; plant: string; other: Place };

const sharing = ({ frontier, otherFrontier, meter, from, to }: Clash) =>
  `frontiers ${frontier} and ${otherFrontier} share the meter ${meter} from ${from} to ${to}`;

export const rowFaults = {
  'row-key': ({ cells }: { cells: { column: string; value: string }[] }) =>
    cells.map(({ column, value }) => `${column} ${value}`).join(', '),

  'row.ends-first': ({ from, to }: { from: Day; to: Day }) => `${to} is before the first day, ${from}.`,
  'row.backs-itself': 'a plant cannot back itself; list each of its units as a plant.',
  'row.own-resource': 'list only the other resources of a plant, and not the plant itself.',
  'row.reserved-agent': '"demand" is reserved for the party that pays for uncovered demand.',
  'row.ihf': 'IHF is a fraction below 1, such as 0.08.',
  'row.plant-of-frontier': 'generation and own-consumption frontiers name their plant, and no others do.',
  'row.zero-rate': 'an exchange rate cannot be zero.',
  'row.one-meter': ({ method }: { method: string }) =>
    `a frontier with the method ${method} has a meter apart from the commercial one.`,
  'row.contradicts': ({ value, earlier, other, key }: { value: string; earlier: string; other: Place; key: Said }) =>
    `"${value}" contradicts "${earlier}" in ${place(other)}, which is also for ${key}. Keep one of the two rows.`,

  'row.unknown-code': ({ code, tables, nearest }: { code: string; tables: TableName[]; nearest?: string }) =>
    `${code} is not in ${tables.map((table) => `${table}.csv`).join(' or ')}.${nearest ? ` Did you mean ${nearest}?` : ''}`,
  'row.unknown-codes': ({ first, others, more }: { first: Said; others: string[]; more: number }) =>
    `${first} Also unknown: ${others.join(', ')}${more > 0 ? ` and ${more} more` : ''}.`,
  'row.already-registered': ({ contract }: { contract: string }, { atTerminal }) =>
    `contract ${contract} is registered with other terms, which its timeline keeps. Change them with ${atTerminal ? '"firme ddv amend"' : 'an amendment'}, or annul a registration that was a slip${atTerminal ? ' with "firme ddv annul"' : ''}.`,
  'row.other-method': ({ frontier, method, other }: { frontier: string; method: string; other: Place }) =>
    `frontier ${frontier} is ${method} in ${place(other)}. Withdraw that row in the same import.`,
  'row.agent-rewritten': ({ plant, was, agent }: { plant: string; was: string; agent: string }) =>
    `this rewrites the past: every earlier day of ${plant} moves from ${was} to ${agent}. If it was sold, take this back and give the date in plant_agents.csv.`,
  'row.registered-late': ({ contract, from }: { contract: string; from: Day }) =>
    `contract ${contract} begins on ${from}, and counts only from its registration.`,

  'resource.has-obligation': ({ resource, plant, other }: Resource) =>
    `${resource} is a resource of ${plant}, and cannot have an obligation (${place(other)}).`,
  'resource.has-contract': ({ resource, plant, other, contract }: Resource & { contract: string }) =>
    `${resource} is a resource of ${plant}, and cannot be a party to contract ${contract} (${place(other)}).`,
  'resource.of-resource': ({ plant, other }: Omit<Resource, 'resource'>) =>
    `${plant} is itself a resource (${place(other)}).`,

  'clash.frontier-in-two-contracts': ({ frontier, contract, otherContract, from, to }: Clash) =>
    `frontier ${frontier} is in both ${contract} and ${otherContract} from ${from} to ${to}. It can be in one contract at a time.`,
  'clash.premises-in-two-contracts': (clash: Clash) =>
    `${sharing(clash)}, in ${clash.contract} and ${clash.otherContract}. Premises can be in one contract at a time.`,
  'clash.premises-under-two-methods': (clash: Clash) =>
    `${sharing(clash)}, in ${clash.contract}. Premises with a baseline frontier can have no other, or one drop would count twice.`,
  'clash.premises-differ': (clash: Clash) =>
    `${sharing(clash)}, in ${clash.contract}, but not all their commercial frontiers. Each must name all those of its premises in ddv_frontiers.csv.`,
} satisfies Messages;
