-- These views are a promised interface (docs/sql-views.md): columns may be added at the end, and none may go.

-- Each period's last version, as last published. A day's run gives way to its month's, so no day is counted twice.
CREATE VIEW current_runs AS
WITH latest AS (
  SELECT DISTINCT ON (period) runs.id AS run, period, version, rules, revision, input_hash, batch_id AS batch, published_at
  FROM runs JOIN publications ON run_id = runs.id
  ORDER BY period, CASE version WHEN 'TXR' THEN 2.1 WHEN 'TXF' THEN 2.2 ELSE substr(version, 3)::numeric END DESC,
    publications.id DESC
)
SELECT run, period, left(period || '-01', 10)::date AS first_day, length(period) = 7 AS is_month, version, rules, revision,
  input_hash, batch, published_at
FROM latest WHERE length(period) = 7 OR left(period, 7) NOT IN (SELECT period FROM latest);

CREATE VIEW current_days AS SELECT run, version, date, scarcity, rrid, highest_spot_price, activation_price, scarcity_price, delta_i_national,
  delta_i_international, fa
  FROM current_runs JOIN run_days ON run_id = run;
CREATE VIEW current_plant_days AS SELECT run, version, date, plant, agent, odefr, pcc, availability, ccr, vcp, ddv, ddvv, oefv, rrid
  FROM current_runs JOIN run_plant_days ON run_id = run;
CREATE VIEW current_deviations AS SELECT run, version, date, party, amount
  FROM current_runs JOIN run_deviations ON run_id = run;
CREATE VIEW current_spot_prices AS SELECT run, version, date, market, hour, price
  FROM current_runs JOIN run_spot_prices ON run_id = run;
CREATE VIEW current_uncovered_costs AS SELECT run, version, date, plant, w, start_up_national, inflexibility_national,
  start_up_international, inflexibility_international
  FROM current_runs JOIN run_uncovered_costs ON run_id = run;
CREATE VIEW current_ddv_frontiers AS SELECT run, version, date, frontier, contract, plant, retailer, ddvv
  FROM current_runs JOIN run_ddv_frontiers ON run_id = run;
CREATE VIEW current_demand_response AS SELECT run, version, date, retailer, rdv
  FROM current_runs JOIN run_demand_response ON run_id = run;
CREATE VIEW current_plants AS SELECT run, version, first_day AS month, plant, agent, vd, vr, ddv_charge, f, g, ddvv, estimated
  FROM current_runs JOIN run_plants ON run_id = run;
CREATE VIEW current_retailers AS SELECT run, version, first_day AS month, retailer, rdv, charge
  FROM current_runs JOIN run_retailers ON run_id = run;
CREATE VIEW current_totals AS SELECT run, version, first_day AS month, rrt, f, cere, ddvv
  FROM current_runs JOIN run_totals ON run_id = run;

-- A column is 'NAME TYPE PLACE', where the place is subject, period, a part of the detail, or else the cells.
CREATE PROCEDURE make_input_view(input_kind text, VARIADIC columns text[]) LANGUAGE plpgsql AS $$
DECLARE
  described text;
  words text[];
  stored text;
  list text := '';
BEGIN
  FOREACH described IN ARRAY columns LOOP
    words := string_to_array(described, ' ');
    IF described = 'hours' THEN
      FOR hour IN 1..24 LOOP
        list := list || format($sql$nullif(split_part(hours, ',', %s), '')::numeric AS h%1$s, $sql$, hour);
      END LOOP;
      CONTINUE;
    END IF;
    stored := CASE WHEN words[3] IS NULL THEN format('(cells ->> %L)', words[1])
                   WHEN words[3] IN ('subject', 'period') THEN words[3]
                   ELSE format($sql$nullif(split_part(detail, chr(9), %s), '')$sql$, words[3]) END;
    -- Postgres may try a reader's filter on another table's rows first, so each cast checks the kind again.
    list := list || CASE words[2]
      WHEN 'text' THEN stored
      WHEN 'month' THEN format($sql$CASE WHEN kind = %L THEN (%s || '-01')::date END$sql$, input_kind, stored)
      ELSE format('CASE WHEN kind = %L THEN %s::%s END', input_kind, stored, words[2]) END || format(' AS %I, ', words[1]);
  END LOOP;
  EXECUTE format('CREATE OR REPLACE VIEW %I AS SELECT %s batch_id AS batch FROM input_rows AS own
    WHERE kind = %L AND NOT withdrawn AND NOT EXISTS (SELECT FROM input_rows WHERE batch_id > own.batch_id
      AND (kind, subject, period, detail) = (own.kind, own.subject, own.period, own.detail))',
    'input_' || input_kind, list, input_kind);
END $$;

CALL make_input_view('plants', 'plant text subject', 'agent text', 'dispatch text', 'technology text', 'name text');
CALL make_input_view('plant_resources', 'plant text', 'resource text subject');
CALL make_input_view('plant_agents', 'plant text subject', 'from date 1', 'agent text');
CALL make_input_view('holidays', 'date date period', 'name text');
CALL make_input_view('obligations', 'plant text subject', 'month month period', 'auction text 1',
  'energy_kwh numeric', 'price_usd_per_kwh numeric');
CALL make_input_view('annual_obligations', 'plant text subject', 'auction text 2', 'first_month month 1',
  'energy_kwh numeric', 'price_usd_per_kwh numeric');
CALL make_input_view('target_demand', 'month month period', 'kwh numeric');
CALL make_input_view('daily_obligations', 'plant text subject', 'date date period', 'energy_kwh numeric',
  'price_cop_per_kwh numeric', 'priced_on date');
CALL make_input_view('unpriced_obligations', 'plant text subject', 'date date period', 'energy_kwh numeric');
CALL make_input_view('daily_cover', 'plant text subject', 'date date period', 'backup_bought_kwh numeric',
  'backup_sold_kwh numeric', 'ddv_contracted_kwh numeric', 'ddv_verified_kwh numeric');
CALL make_input_view('series_gaps', 'series text subject', 'date date period', 'plant text 1', 'lacks text',
  'cause text');
CALL make_input_view('exchange_rates', 'date date period', 'cop_per_usd numeric');
CALL make_input_view('demand', 'date date period', 'market text 1', 'hours');
CALL make_input_view('demand_response', 'retailer text subject', 'date date period', 'hours');
CALL make_input_view('rationing', 'date date period', 'hours');
CALL make_input_view('tie_exports', 'date date period', 'hours');
CALL make_input_view('availability', 'plant text subject', 'date date period', 'hours');
CALL make_input_view('generation', 'plant text subject', 'date date period', 'hours');
CALL make_input_view('ideal_generation', 'plant text subject', 'date date period', 'market text 1', 'hours');
CALL make_input_view('spot_sales', 'plant text subject', 'date date period', 'kwh numeric');
CALL make_input_view('oef_sales', 'plant text subject', 'date date period', 'kwh numeric');
CALL make_input_view('spot_prices', 'date date period', 'hours');
CALL make_input_view('scarcity_prices', 'date date period', 'activation_price numeric', 'scarcity_price numeric');
CALL make_input_view('marginal_prices', 'date date period', 'market text 1', 'hours');
CALL make_input_view('offers', 'plant text subject', 'date date period', 'offer_price numeric',
  'reconciliation_price numeric');
CALL make_input_view('start_ups', 'plant text subject', 'date date period', 'start integer 1', 'price_cop numeric');
CALL make_input_view('inflexibility', 'plant text subject', 'date date period', 'hours');
CALL make_input_view('capacities', 'plant text subject', 'from date 1', 'fuel text 2', 'kw numeric');
CALL make_input_view('fuel_use', 'plant text subject', 'date date period', 'fuel text 1', 'hours');
CALL make_input_view('reported_capacities', 'plant text subject', 'date date period', 'hours');
CALL make_input_view('outage_indices', 'plant text subject', 'from date 1', 'ihf numeric');
CALL make_input_view('maintenance', 'plant text subject', 'date date period', 'hours');
CALL make_input_view('reference_energy', 'plant text subject', 'from date 1', 'enficc_kwh_per_day numeric',
  'committed_kwh_per_day numeric', 'additional_kwh_per_day numeric');
CALL make_input_view('backup_contracts', 'contract text subject', 'seller text', 'buyer text',
  'registered_at timestamptz', 'from date', 'to date', 'kwh_per_day numeric');
CALL make_input_view('ddv_frontiers', 'frontier text subject', 'method text', 'commercial_frontier text 1',
  'registered_on date', 'last_tested_on date');
CALL make_input_view('ddv_contracts', 'contract text subject', 'plant text', 'retailer text', 'registered_on date',
  'from date', 'to date', 'kwh_per_day numeric', 'cancelled_on date');
CALL make_input_view('ddv_contract_frontiers', 'contract text subject', 'frontier text 1', 'test_first_hour integer',
  'test_target_kwh numeric', 'kwh_per_day numeric');
CALL make_input_view('ddv_amendments', 'contract text subject', 'from date 1', 'last_day date', 'kwh_per_day numeric',
  'reason text');
CALL make_input_view('ddv_amended_frontiers', 'contract text subject', 'from date 1', 'frontier text 2',
  'test_first_hour integer', 'test_target_kwh numeric', 'kwh_per_day numeric');
CALL make_input_view('ddv_activations', 'contract text subject', 'date date period', 'hours');
CALL make_input_view('ddv_cancellations', 'contract text subject', 'cancelled_on date', 'reason text');
CALL make_input_view('ddv_penalties', 'contract text subject', 'from date 1', 'reason text');
CALL make_input_view('ddv_withdrawals', 'frontier text subject', 'date date', 'reason text');
CALL make_input_view('ddv_bars', 'commercial_frontier text subject', 'date date');
CALL make_input_view('generation_tests', 'plant text subject', 'date date 1');
CALL make_input_view('baselines', 'frontier text subject', 'from date 1', 'day_type integer 2', 'kwh numeric');
CALL make_input_view('readings', 'frontier text subject', 'date date period', 'hours');
CALL make_input_view('backup_readings', 'frontier text subject', 'date date period', 'hours');
CALL make_input_view('frontiers', 'frontier text subject', 'kind text', 'representative text', 'plant text',
  'from date', 'to date');
CALL make_input_view('frontier_units', 'frontier text subject', 'unit text 1');
CALL make_input_view('representatives', 'frontier text subject', 'from date 1', 'representative text');
CALL make_input_view('meter_failures', 'frontier text subject', 'meter text 1', 'from date 2', 'to date',
  'reason text');
CALL make_input_view('scada', 'point text subject', 'date date period', 'hours');
CALL make_input_view('redispatch', 'unit text subject', 'date date period', 'hours');
CALL make_input_view('real_availability', 'unit text subject', 'date date period', 'hours');
CALL make_input_view('link_schedules', 'frontier text subject', 'date date period', 'hours');
CALL make_input_view('initial_curves', 'frontier text subject', 'representative text 1', 'day_type text 2', 'hours');
CALL make_input_view('typical_curves', 'frontier text subject', 'from date period', 'day_type text 1',
  'through month', 'hours');
CALL make_input_view('curve_updates', 'frontier text subject', 'applied_at timestamptz 1', 'day_type text 2',
  'from date', 'hours');
CALL make_input_view('published_figures', 'figure text subject', 'date date period', 'agent text 1', 'value numeric');
