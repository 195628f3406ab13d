import { daysOf } from '../../src/core/values/calendar/dates.js';
import { HOURS, hours } from './files.js';
import { seededRandom } from './random.js';

export const RANDOM_MONTH = '2023-02';

/** A month at Colombia's magnitudes: some 200 GWh and 16 billion pesos a day, with scarcity, backup and DDV. */
export function randomMarket(seed: number): Record<string, string[]> {
  const random = seededRandom(seed);
  const between = (low: number, high: number, places = 2) => (low + random() * (high - low)).toFixed(places);
  const days = daysOf(RANDOM_MONTH);
  const plants = ['P0', 'P1', 'P2', 'P3', 'P4', 'P5'];
  const daily = (row: (day: string) => string) => days.map(row);
  const series = (low: number, high: number) => [
    `plant,date,${HOURS}`,
    ...plants.flatMap((plant) => daily((day) => `${plant},${day},${hours(() => between(low, high))}`)),
  ];
  return {
    'plants.csv': [
      'plant,agent,dispatch,technology',
      ...plants.map(
        (plant, index) => `${plant},A${Math.floor(random() * 4)},${index === 5 ? 'non-central' : 'central'},hydro`,
      ),
    ],
    'obligations.csv': [
      'plant,month,auction,energy_kwh,price_usd_per_kwh',
      ...plants
        .slice(0, 5)
        .flatMap((plant) =>
          ['S1', 'S2'].map(
            (auction) => `${plant},${RANDOM_MONTH},${auction},${between(1e8, 9e8)},${between(0.014, 0.022, 6)}`,
          ),
        ),
    ],
    'exchange_rates.csv': ['date,cop_per_usd', `${RANDOM_MONTH}-27,${between(3800, 4900)}`],
    'demand.csv': [`date,${HOURS}`, ...daily((day) => `${day},${hours(() => between(6e6, 10e6))}`)],
    'availability.csv': series(0, 3e6),
    'generation.csv': series(0, 3e6),
    'ideal_generation.csv': series(0, 3e6),
    'spot_sales.csv': ['plant,date,kwh', ...daily((day) => `P5,${day},${between(0, 1e6)}`)],
    'spot_prices.csv': [`date,${HOURS}`, ...daily((day) => `${day},${hours(() => between(200, 1015, 5))}`)],
    'scarcity_prices.csv': [
      'date,activation_price,scarcity_price',
      ...daily((day) => `${day},1000,${between(800, 1000)}`),
    ],
    'backup_contracts.csv': [
      'contract,seller,buyer,registered_at,from,to,kwh_per_day',
      ...[0, 1, 2].map(
        (index) => `R${index},P${index},P${index + 2},2023-01-10,2023-02-05,2023-02-25,${between(1e6, 9e6)}`,
      ),
    ],
    'ddv_contracts.csv': [
      'contract,plant,retailer,registered_on,from,to,kwh_per_day',
      'D,P1,COM,2023-01-20,2023-02-01,2023-02-28,90000',
    ],
    'ddv_contract_frontiers.csv': ['contract,frontier,test_first_hour,test_target_kwh', 'D,F,9,3000'],
    'ddv_frontiers.csv': ['frontier,method,commercial_frontier', 'F,baseline,F'],
    'ddv_activations.csv': [`contract,date,${HOURS}`, ...daily((day) => `D,${day},${hours(3000)}`)],
    'baselines.csv': [
      'frontier,from,day_type,kwh',
      ...[1, 2, 3, 4, 5, 6, 7].map((type) => `F,2023-01-20,${type},${between(1e5, 2e5)}`),
    ],
    'readings.csv': [`frontier,date,${HOURS}`, ...daily((day) => `F,${day},${hours(() => between(0, 6000))}`)],
  };
}
