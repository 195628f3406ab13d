"""Prints [file, table, rows, total] for the real files, read with Python's standard library and none of Firme's code."""
import csv, json, re, sys, zipfile
from decimal import Decimal
from pathlib import Path
from xml.etree import ElementTree

ROOT, API, out = Path(sys.argv[1]), 'xm-api-2024-04-29/', []


def read(name, delimiter=','):
    return list(csv.DictReader((ROOT / name).read_bytes().decode('latin-1').removeprefix('ï»¿').splitlines(), delimiter=delimiter))


def number(text):
    return Decimal(text or 0)


def hours(row):
    return sum(number(value) for name, value in row.items() if re.search(r'(Hour|HORA )\d\d$', name))


def sheet(name):
    """The numeric cells of each row of the first sheet, by column letter."""
    rows = ElementTree.fromstring(zipfile.ZipFile(ROOT / name).read('xl/worksheets/sheet1.xml')).findall('.//{*}row')
    return [{re.sub(r'\d', '', c.get('r')): number(c.findtext('{*}v')) for c in row if c.get('t') != 's' and c.findtext('{*}v')} for row in rows]


def expect(name, table, values):
    values = list(values)
    out.append([name, table, len(values), format(sum(values, Decimal(0)), 'f')])


def series(name):
    return {(row.get('Code'), row['Date']): number(row['Value']) if 'Value' in row else hours(row) for row in read(f'{API}{name}.csv') if row.get('Value') != ''}


for name, table in [('DispoCome_Recurso', 'availability'), ('Gene_Recurso', 'generation'), ('GeneIdea_Recurso', 'ideal_generation'), ('PrecBolsNaci_Sistema', 'spot_prices'), ('MaxPrecOferNal_Sistema', 'marginal_prices')]:
    expect(API + name, table, map(hours, read(f'{API}{name}.csv')))
for name in ['RemuRealIndiv', 'CERE', 'DeltaNal', 'DeltaInt', 'DemaSIN']:
    expect(f'{API}{name}_', 'published_figures', series(f'{name}_Sistema').values())
expect(API + 'ListadoRecursos', 'plants', {row['Values_Code']: 0 for row in read(API + 'ListadoRecursos_Sistema.csv')}.values())
energies, prices = series('ObligEnerFirme_Recurso'), series('PrecCargConf_Recurso')
expect(API, 'daily_obligations', (energies[key] + price for key, price in prices.items()))
expect(API, 'unpriced_obligations', (energy for key, energy in energies.items() if key not in prices))
cover = [series(f'{name}_Recurso') for name in ['ComContRespEner', 'VentContRespEner', 'DDVContratada']]
expect(API, 'daily_cover', (sum(each.get(key, 0) for each in cover) for key in set().union(*cover) if key[1] <= max(date for _, date in cover[0])))
capacity = sorted(series('CapEfecNeta_Recurso').items())
expect(API + 'CapEfecNeta', 'capacities', (kw for index, ((plant, _), kw) in enumerate(capacity) if index == 0 or (capacity[index - 1][0][0], capacity[index - 1][1]) != (plant, kw)))
expect(API, 'demand', (value - series('ExpoEner_Sistema').get(key, 0) for key, value in series('DemaCome_Sistema').items()))
expect(API, 'scarcity_prices', (value + series('PrecEscaPon_Sistema').get(key, 0) for key, value in series('PrecEscaAct_Sistema').items()))

expect('xm-api-2023', 'demand', map(hours, read('xm-api-2023/DemaCome_Sistema.csv')))
expect('demacome-response.json', 'demand', (hours(entity['Values']) for item in json.loads((ROOT / 'demacome-response.json').read_text())['Items'] for entity in item['HourlyEntities']))

expect('asic/aenc', 'readings', map(hours, read('asic/aenc1001.Tx2', ';')))
expect('asic/afac', 'published_figures', (number(row[f'{name} CARGO POR CONFIABILIDAD ($)']) for row in read('asic/afac10.txf', ';') for name in ['VR', 'VD']))
for code, table in [('PBNA', 'spot_prices'), ('MPO', 'marginal_prices')]:
    expect('asic/trsd', table, (hours(row) for row in read('asic/trsd1001.tx2', ';') if row['CODIGO'].startswith(code)))
for code, table in [('CERE', 'published_figures'), ('TRMD', 'exchange_rates')]:
    expect('asic/trsm', table, (number(row['VALOR']) for row in read('asic/trsm10.txf', ';') if row['CODIGO'] == code))

expect('TRM.xlsx', 'exchange_rates', (row['B'] for row in sheet('TRM.xlsx') if 'B' in row))
expect('sinergox/Demanda', 'published_figures', (row['B'] for row in sheet('sinergox/Demanda_Energia_SIN_2022.xlsx') if 'B' in row))
expect('sinergox/Precio', 'spot_prices', (sum(value for column, value in row.items() if column != 'A') for row in sheet('sinergox/Precio_Bolsa_Nacional_($kwh)_2022.xlsx') if row.get('B')))

by_version = sorted(read('simem/precios_xm.csv'), key=lambda row: ['TX1', 'TX2', 'TXR', 'TXF'].index(row['Version']))
expect('simem', 'published_figures', {(row['CodigoVariable'], row['Fecha']): number(row['Valor']) for row in by_version}.values())

days = {}
for row in read('meters/Steel_industry_data.csv'):
    days[row['date'][:10]] = days.get(row['date'][:10], 0) + number(row['Usage_kWh'])
expect('meters', 'readings', days.values())

print(json.dumps(out))
