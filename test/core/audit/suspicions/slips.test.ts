import { expect, test } from '@jest/globals';
import { isGrave } from '../../../../src/core/audit/suspicions/grave.js';
import { suspicionsOfRun } from '../../../../src/core/audit/suspicions/suspicions.js';
import type { InputRow } from '../../../../src/core/inputs/rows.js';
import { TABLE_NAMES, type TableName, tableOf } from '../../../../src/core/inputs/tables.js';
import { type RunRequest, settle } from '../../../../src/core/settlement/settle.js';
import { distinct, present } from '../../../../src/core/values/collections.js';
import { splitHours } from '../../../../src/core/values/hours.js';
import { english } from '../../../../src/messages/index.js';
import { inputsOf } from '../../../support/calculate.js';
import { type Files, foldersOf, scenario } from '../../../support/files.js';
import { RARE_TABLES, slipped, withRows } from '../../../support/slips.js';

const run = async (request: RunRequest, ...sources: (string | Files)[]) => settle(request, await inputsOf(...sources));
const MARKETS = {
  dry: await run({ period: '2024-03' }, scenario('dry-month'), RARE_TABLES),
  prices: await run({ period: '2025-06' }, scenario('computed-prices')),
  of2026: await run({ period: '2024-03', rules: 'creg-101-097-2026' }, ...foldersOf('rules-2026')),
  of2006: await run({ period: '2007-03-14' }, scenario('concepto-3168-3d-maintenance')),
  seller: await run({ period: '2007-03-14' }, scenario('concepto-3168-3c-seller')),
};

type Verdict = 'grave' | 'warning' | 'nothing';
/** Of one hour, one row, one subject's rows and the whole table. A cell is its row's only value. */
type Verdicts = [hour: Verdict, row: Verdict, subject: Verdict, table: Verdict];
const [G, W, N] = ['grave', 'warning', 'nothing'] as const;
const GRAVE: Verdicts = [G, G, G, G];
const UNSEEN: Verdicts = [N, N, N, N];
const HOURS = undefined;

/** Each quantity, a market that reads it with a subject there, and what is found when it is ×1000 and ÷1000. */
const SLIPS: [TableName, string | undefined, keyof typeof MARKETS, string, Verdicts, Verdicts][] = [
  ['exchange_rates', 'cop_per_usd', 'dry', '', GRAVE, GRAVE],
  ['spot_prices', HOURS, 'dry', '', GRAVE, GRAVE],
  ['scarcity_prices', 'activation_price', 'dry', '', GRAVE, GRAVE],
  ['scarcity_prices', 'scarcity_price', 'dry', '', GRAVE, GRAVE],
  ['marginal_prices', HOURS, 'prices', '', GRAVE, GRAVE],
  ['offers', 'offer_price', 'prices', 'TER1', GRAVE, GRAVE],
  ['offers', 'reconciliation_price', 'prices', 'TER1', GRAVE, GRAVE],
  ['start_ups', 'price_cop', 'prices', 'TER1', GRAVE, [W, W, N, N]],
  ['obligations', 'price_usd_per_kwh', 'dry', 'TER2', GRAVE, GRAVE],
  ['annual_obligations', 'price_usd_per_kwh', 'dry', 'SOL1', GRAVE, GRAVE],
  ['daily_obligations', 'price_cop_per_kwh', 'dry', 'TER4', GRAVE, GRAVE],

  ['demand', HOURS, 'dry', '', GRAVE, [W, G, G, G]],
  ['target_demand', 'kwh', 'dry', '', [G, G, N, N], [G, G, N, N]],
  ['demand_response', HOURS, 'of2026', 'COM1', GRAVE, UNSEEN],
  ['rationing', HOURS, 'of2026', '', GRAVE, UNSEEN],
  ['tie_exports', HOURS, 'of2026', '', GRAVE, UNSEEN],

  ['obligations', 'energy_kwh', 'dry', 'TER2', GRAVE, [N, N, N, G]],
  ['annual_obligations', 'energy_kwh', 'dry', 'SOL1', GRAVE, UNSEEN],
  ['daily_obligations', 'energy_kwh', 'dry', 'TER4', GRAVE, [W, W, N, N]],
  ['availability', HOURS, 'dry', 'TER2', GRAVE, [N, W, G, G]],
  ['generation', HOURS, 'dry', 'TER2', GRAVE, [N, N, W, G]],
  ['generation', HOURS, 'dry', 'SOL1', GRAVE, [N, N, W, G]],
  ['ideal_generation', HOURS, 'dry', 'TER2', GRAVE, [N, N, W, G]],
  ['capacities', 'kw', 'dry', 'MET', GRAVE, GRAVE],
  ['reported_capacities', HOURS, 'dry', 'MET', GRAVE, [N, N, G, G]],
  ['maintenance', HOURS, 'of2006', 'T1', GRAVE, UNSEEN],
  ['reference_energy', 'enficc_kwh_per_day', 'seller', 'H1', GRAVE, UNSEEN],
  ['reference_energy', 'committed_kwh_per_day', 'seller', 'H1', GRAVE, UNSEEN],
  ['reference_energy', 'additional_kwh_per_day', 'seller', 'H1', GRAVE, UNSEEN],
  ['daily_cover', 'backup_bought_kwh', 'dry', 'TER4', GRAVE, UNSEEN],
  ['daily_cover', 'backup_sold_kwh', 'dry', 'TER4', GRAVE, UNSEEN],
  ['daily_cover', 'ddv_contracted_kwh', 'dry', 'TER4', GRAVE, UNSEEN],
  ['daily_cover', 'ddv_verified_kwh', 'dry', 'TER4', GRAVE, UNSEEN],
  ['spot_sales', 'kwh', 'dry', 'MEN2', GRAVE, UNSEEN],
  ['oef_sales', 'kwh', 'dry', 'TER3', GRAVE, UNSEEN],
  ['backup_contracts', 'kwh_per_day', 'dry', 'RES1', GRAVE, UNSEEN],

  ['ddv_contracts', 'kwh_per_day', 'dry', 'DDV3', GRAVE, UNSEEN],
  ['ddv_amendments', 'kwh_per_day', 'dry', 'DDV1', GRAVE, UNSEEN],
  ['ddv_contract_frontiers', 'test_target_kwh', 'dry', 'DDV2', GRAVE, UNSEEN],
  ['ddv_contract_frontiers', 'kwh_per_day', 'dry', 'DDV2', GRAVE, UNSEEN],
  ['ddv_amended_frontiers', 'test_target_kwh', 'dry', 'DDV1', GRAVE, UNSEEN],
  ['ddv_amended_frontiers', 'kwh_per_day', 'dry', 'DDV1', GRAVE, UNSEEN],
  ['ddv_activations', HOURS, 'dry', 'DDV2', GRAVE, UNSEEN],
  ['baselines', 'kwh', 'dry', 'DDV2F2', GRAVE, [W, W, G, G]],
  ['readings', HOURS, 'dry', 'DDV2F2', GRAVE, [N, N, W, G]],
  ['readings', HOURS, 'dry', 'DDV2F1', GRAVE, [N, N, N, G]],
  ['readings', HOURS, 'dry', 'DDV2F1A', GRAVE, [N, N, N, G]],

  ['readings', HOURS, 'dry', 'G', GRAVE, [N, N, N, G]],
  ['backup_readings', HOURS, 'dry', 'G', GRAVE, UNSEEN],
  ['scada', HOURS, 'dry', 'U', GRAVE, UNSEEN],
  ['redispatch', HOURS, 'dry', 'U', GRAVE, UNSEEN],
  ['real_availability', HOURS, 'dry', 'U', GRAVE, UNSEEN],
  ['initial_curves', HOURS, 'dry', 'OC1', GRAVE, UNSEEN],
  ['typical_curves', HOURS, 'dry', 'OC2', GRAVE, UNSEEN],
  ['curve_updates', HOURS, 'dry', 'OC3', GRAVE, UNSEEN],
  ['returning_curves', HOURS, 'dry', 'OC4', GRAVE, UNSEEN],
];

const NOT_SCREENED = [
  // An import refuses 1 or more, and any smaller index can be true.
  'outage_indices.ihf',
  // It only words a warning.
  'scarcity_prices.middle_price',
  // No run reads these values.
  'unpriced_obligations.energy_kwh',
  'ddv_test_results.target_kwh',
  'link_schedules.hours',
];

test('every quantity of every table is tried here, or is known to need no screen', () => {
  const quantities = TABLE_NAMES.flatMap((table) => {
    const { columns, hours } = tableOf(table);
    const all = Object.entries({ ...columns, hours }).filter(([, column]) => column?.kind === 'quantity');
    return all.map(([name]) => `${table}.${name}`);
  });
  const tried = SLIPS.map(([table, column]) => `${table}.${column ?? 'hours'}`);
  expect(distinct([...tried, ...NOT_SCREENED])).toEqual(distinct(quantities));
});

test.each(SLIPS)(
  '%s %s in the market "%s", of "%s", is ×1000 and ÷1000',
  (table, column, market, subject, up, down) => {
    const settlement = MARKETS[market];
    const hasValue = (row: InputRow) => /[1-9]/.test((column ? row.cells[column] : row.hours) ?? '');
    const all: InputRow[] = settlement.inputs.all(table);
    const own = all.filter((row) => row.subject === subject);
    const row = present(settlement.used.findLast((each) => own.includes(each) && hasValue(each)));
    const hour = splitHours(row.hours).findIndex((kwh) => kwh !== '' && kwh !== '0') + 1;

    function verdictOn(rows: InputRow[]): Verdict {
      const [first] = suspicionsOfRun(withRows(settlement, rows)).filter(({ evidence }) => evidence.table === table);
      if (!first) return 'nothing';
      const places = rows.map(({ origin }) => `${origin.file}, row ${origin.row} (`);
      const message = english(first.fact);
      expect(places.filter((place) => message.includes(place))).toHaveLength(1);
      expect(message).toMatch(/\d.*(Check|may be partial)/);
      return isGrave(first) ? 'grave' : 'warning';
    }
    const verdicts = (factor: number) => [
      verdictOn([slipped(row, factor, column, hour)]),
      ...[[row], own, all].map((rows) => verdictOn(rows.map((each) => slipped(each, factor, column)))),
    ];
    expect({ up: verdicts(1000), down: verdicts(0.001) }).toEqual({ up, down });
  },
);
