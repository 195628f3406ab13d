import { isTableName, TABLE_NAMES, type TableName, tableOf } from '../../core/inputs/tables.js';
import { normalName } from '../sheets/sheet.js';

/** Each name, with its Spanish or other spellings. */
const aliases = (spellings: Record<string, string>): Map<string, string> =>
  new Map(
    Object.entries(spellings).flatMap(([name, others]) => others.split(' ').map((other) => [other, name] as const)),
  );

const TABLES = aliases({
  plants: 'plantas recursos',
  plant_resources: 'recursos_planta recursos_plantas',
  plant_agents: 'agentes_planta agentes_plantas',
  holidays: 'festivos',
  obligations: 'obligaciones obligaciones_mensuales',
  annual_obligations: 'obligaciones_anuales',
  target_demand: 'demanda_objetivo',
  daily_obligations: 'obligaciones_diarias',
  daily_cover: 'cobertura_diaria',
  exchange_rates: 'trm tasas_cambio tasa_cambio',
  demand: 'demanda',
  demand_response: 'respuesta_demanda rdv',
  rationing: 'racionamiento pgr',
  tie_exports: 'exportaciones exportaciones_tie',
  availability: 'disponibilidad',
  generation: 'generacion generacion_real',
  ideal_generation: 'generacion_ideal',
  spot_sales: 'ventas_bolsa',
  oef_sales: 'ventas_oef oef_venta',
  spot_prices: 'precios_bolsa precio_bolsa precio_bolsa_nacional precio_bolsa_nacional_kwh',
  scarcity_prices: 'precios_escasez precio_escasez',
  marginal_prices: 'precios_marginales mpo',
  offers: 'ofertas',
  start_ups: 'arranques',
  inflexibility: 'inflexibilidad',
  backup_contracts: 'contratos_respaldo',
  ddv_frontiers: 'fronteras_ddv',
  ddv_contracts: 'contratos_ddv',
  ddv_contract_frontiers: 'fronteras_contratos_ddv fronteras_contrato_ddv',
  ddv_activations: 'activaciones_ddv',
  ddv_test_results: 'resultados_pruebas_ddv',
  baselines: 'lineas_base linea_base lbc',
  readings: 'lecturas',
  backup_readings: 'lecturas_respaldo',
  frontiers: 'fronteras',
  meter_failures: 'fallas_medidor',
  initial_curves: 'curvas_iniciales',
  redispatch: 'redespacho',
  real_availability: 'disponibilidad_real',
  capacities: 'capacidades cen',
  maintenance: 'mantenimientos',
});

const COLUMNS = aliases({
  plant: 'planta recurso codigo_planta codigo_recurso',
  agent: 'agente codigo_agente',
  dispatch: 'despacho tipo_despacho',
  technology: 'tecnologia',
  name: 'nombre',
  date: 'fecha dia fecha_operacion',
  month: 'mes',
  first_month: 'primer_mes',
  auction: 'subasta',
  energy_kwh: 'energia_kwh energia',
  price_usd_per_kwh: 'precio_usd_kwh',
  price_cop_per_kwh: 'precio_cop_kwh',
  priced_on: 'fecha_trm fecha_precio',
  price_cop: 'precio_cop',
  cop_per_usd: 'trm cop_usd tasa_cambio',
  market: 'mercado',
  activation_price: 'precio_activacion precio_escasez_activacion',
  scarcity_price: 'precio_escasez precio_escasez_ponderado',
  offer_price: 'precio_oferta',
  reconciliation_price: 'precio_reconciliacion',
  start: 'arranque',
  contract: 'contrato',
  added: 'adicional',
  seller: 'vendedor',
  buyer: 'comprador',
  retailer: 'comercializador',
  registered: 'registro registrado registrada fecha_registro',
  from: 'desde inicio fecha_inicio fecha_inicial',
  to: 'hasta fin fecha_fin fecha_final',
  kwh_per_day: 'kwh_dia kwh_diarios',
  cancelled_on: 'cancelado cancelacion fecha_cancelacion',
  frontier: 'frontera codigo_frontera',
  method: 'metodo',
  premises: 'predio',
  result: 'resultado',
  commercial_frontier: 'frontera_comercial',
  test_first_hour: 'primera_hora_prueba hora_inicio_prueba hora_inicial_prueba hora_prueba',
  test_target_kwh: 'objetivo_prueba_kwh meta_prueba_kwh desconexion_objetivo_kwh desconexion_objetivo',
  day_type: 'tipo_dia',
  backup_bought_kwh: 'respaldo_comprado_kwh',
  backup_sold_kwh: 'respaldo_vendido_kwh',
  ddv_contracted_kwh: 'ddv_contratada_kwh',
  ddv_verified_kwh: 'ddv_verificada_kwh',
  kind: 'tipo',
  representative: 'representante',
  unit: 'unidad',
  meter: 'medidor',
  point: 'punto',
  fuel: 'combustible',
  reason: 'motivo',
  value: 'valor',
  codigovariable: 'codigo_variable',
  codigoduracion: 'codigo_duracion',
  unidadmedida: 'unidad_medida',
  fechahora: 'fecha_hora',
  withdrawn: 'retirado retirada',
});

const CHOICES = aliases({
  central: 'despachado_centralmente centralizado dc',
  non_central: 'no_despachado_centralmente no_central ndc',
  thermal: 'termica termico',
  hydro: 'hidraulica hidro hidroelectrica',
  wind: 'eolica',
  cogeneration: 'cogenerador cogeneracion',
  biomass: 'biomasa',
  other: 'otra otro',
  domestic: 'nacional domestica domestico',
  coordinated: 'coordinado coordinada tie',
  non_domestic: 'no_domestica no_domestico',
  baseline: 'linea_base lbc',
  emergency_plant: 'planta_emergencia',
  independent_meter: 'medicion_independiente medidor_independiente',
  consumption: 'consumo',
  own_consumption: 'consumo_propio',
  between_agents: 'entre_agentes',
  distribution: 'distribucion',
  international: 'internacional',
  generation: 'generacion',
  main: 'principal',
  backup: 'respaldo',
  passed: 'exitosa exitoso',
  failed: 'no_exitosa no_exitoso fallida',
  yes: 'si true verdadero 1',
  no: 'false falso 0',
  monday: 'lunes',
  tuesday: 'martes',
  wednesday: 'miercoles',
  thursday: 'jueves',
  friday: 'viernes',
  saturday: 'sabado',
  sunday: 'domingo',
  holiday: 'festivo',
});

const translated = (spellings: Map<string, string>, name: string): string =>
  spellings.get(name.replace(/_(de|del|la|por|en|el)(?=_|$)/g, '')) ?? name;

export const canonicalChoice = (text: string): string => translated(CHOICES, normalName(text)).replaceAll('_', '-');

/** Our table of that name. A date or a copy's number may follow it, as in `readings 2024-03 (1)`. */
export function tableNamed(name: string): TableName | undefined {
  const table = translated(TABLES, normalName(name).replace(/(_\d+)+$/, ''));
  return isTableName(table) ? table : undefined;
}

/** Columns whose cells are codes or free text, and so are no evidence of how numbers or dates are written. */
export const TEXT_COLUMNS = new Set([
  ...TABLE_NAMES.flatMap((table) => Object.entries(tableOf(table).columns))
    .filter(([, { kind }]) => kind === 'code' || kind === 'text')
    .map(([name]) => name),
  ...['code', 'values_code', 'values_name', 'codigo', 'codigo_sic', 'codigo_propio'],
]);

export const canonicalColumn = (normal: string): string => translated(COLUMNS, normal);
