import { expect, test } from '@jest/globals';
import { loneResources } from '../../../../src/core/audit/suspicions/lone-resources.js';
import { settle } from '../../../../src/core/settlement/settle.js';
import { daysOf } from '../../../../src/core/values/calendar/dates.js';
import { calculate, findingsOfRefusal, inputsOf } from '../../../support/calculate.js';
import { contractFiles, monthFiles } from '../../../support/ddv-files.js';
import { type Files, HOURS, hours } from '../../../support/files.js';

const DAY = '2041-03-12';
const each = (value: number) => [
  `plant,date,${HOURS}`,
  ...daysOf('2041-03').map((day) => `TWIN,${day},${hours(value)}`),
];
const MARKET = [
  contractFiles(),
  monthFiles('2041-03', 31),
  { 'plants.csv': ['plant,agent,dispatch,technology', 'TWIN,GEN,central,thermal'] },
];
const AVAILABLE = { 'availability.csv': each(100) };
const linked = (...rows: string[]): Files => ({ 'plant_resources.csv': ['plant,resource', ...rows] });
const LINK = linked('TER,TWIN');

test.each([1, 2])("a resource's availability covers its plant's obligation in revision %i", async (revision) => {
  const { plantDays } = await calculate({ period: '2041-03', revision }, ...MARKET, AVAILABLE, LINK);
  // (300 + 100) × 24 kWh at 100 COP.
  expect(plantDays.find(({ plant }) => plant === 'TER')).toMatchObject({
    availability: '9600.00000000',
    rrid: '960000.00000000',
  });
});

test('its columns can be in Spanish', async () => {
  const inputs = await inputsOf({ 'recursos_planta.csv': ['Planta;Recurso', 'TER;TWIN'] });
  expect(inputs.all('plant_resources')).toMatchObject([{ cells: { plant: 'TER', resource: 'TWIN' } }]);
});

test.each<[string, Files[], string]>([
  ['no availability', [LINK], 'availability.csv has no row for plant TWIN'],
  ['no row in plants', [linked('TER,GHOST')], 'GHOST'],
  ['an obligation', [linked('TER,HID')], 'cannot have an obligation'],
  ['resources of its own', [AVAILABLE, linked('TER,TWIN', 'TWIN,HID')], 'is itself a resource'],
  ['two plants', [linked('TER,TWIN', 'HID,TWIN')], 'contradicts'],
  ['itself for its plant', [linked('TER,TER')], 'not the plant itself'],
  [
    'a contract',
    [
      AVAILABLE,
      LINK,
      {
        'backup_contracts.csv': [
          'contract,seller,buyer,registered_at,from,to,kwh_per_day',
          `R,TWIN,HID,2041-02-01,${DAY},${DAY},5`,
        ],
      },
    ],
    'cannot be a party to contract R',
  ],
])('a resource with %s is refused', async (_, files, message) => {
  expect(await findingsOfRefusal(calculate('2041-03', ...MARKET, ...files))).toContainEqual(
    expect.objectContaining({ message: expect.stringContaining(message) }),
  );
});

test("an available resource beside its agent's short plant is pointed out, until it is listed", async () => {
  const pointedOut = async (...files: Files[]) =>
    loneResources(settle({ period: '2041-03' }, await inputsOf(...MARKET, ...files))).map(({ evidence }) => evidence);
  expect(await pointedOut(AVAILABLE)).toEqual([{ resource: 'TWIN', agent: 'GEN', plants: 'TER' }]);
  expect(await pointedOut(AVAILABLE, LINK)).toEqual([]);
  expect(await pointedOut({ 'availability.csv': each(0) })).toEqual([]);
  expect(
    await pointedOut(AVAILABLE, { 'plants.csv': ['plant,agent,dispatch,technology', 'TWIN,RIO,central,hydro'] }),
  ).toEqual([]);
});
