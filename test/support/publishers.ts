// XM's API, SIMEM and datos.gov.co on loopback, as their clients describe them.
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import { text } from 'node:stream/consumers';
import Papa from 'papaparse';
import { groupBy, sortedBy } from '../../src/core/values/collections.js';
import type { Env } from './command.js';
import { listenOnLoopback } from './loopback.js';

type Cells = Record<string, string>;

export interface Holdings {
  /** Each metric's table, as XM's Python client saves it. */
  xm: Record<string, string>;
  /** Each data set's records, by its id in lower case. */
  simem?: Record<string, Record<string, unknown>[]>;
  rates: { valor: string; unidad: string; vigenciadesde: string; vigenciahasta: string }[];
}

export interface Asked {
  /** The metric, the data set or `TRM`. */
  what: string;
  from: string;
  to: string;
  offset: number;
  token?: string | string[];
}

export interface Mishap {
  status?: number;
  body?: string;
  headers?: Record<string, string>;
}

const XM_MAX_DAYS = 30;
const RATES_IN_A_PAGE = 7;
const LISTS: Record<string, string> = {
  hourly: 'HourlyEntities',
  daily: 'DailyEntities',
  monthly: 'MonthlyEntities',
  lists: 'ListEntities',
};

function entityOf(row: Cells): object {
  const values = Object.entries(row).flatMap(([name, value]) =>
    name.startsWith('Values_') ? [[name.slice(7), value]] : [],
  );
  return values.length > 0
    ? { Id: row.Id, Values: Object.fromEntries(values) as Cells }
    : { Id: row.Id, Code: row.Code, Value: row.Value };
}

export class MockPublishers {
  readonly asked: Asked[] = [];
  /** Each body that was sent with a 200. */
  readonly sent = new Set<string>();
  mishap: (asked: Asked) => Mishap | undefined = () => undefined;
  env: Env = {};
  private readonly server = createServer((request, response) => void this.answer(request, response));

  constructor(public holdings: Holdings) {}

  async start(): Promise<this> {
    const address = `http://${await listenOnLoopback(this.server)}`;
    this.env = { FIRME_XM_URL: address, FIRME_SIMEM_URL: address, FIRME_TRM_URL: address, FIRME_FETCH_PAUSE_MS: '0' };
    return this;
  }

  stop(): void {
    this.server.close().closeAllConnections();
  }

  private xm(path: string, { what, from, to }: Asked): object | undefined {
    const rows = Papa.parse<Cells>(this.holdings.xm[what] ?? '', { header: true, skipEmptyLines: true }).data;
    const kind =
      what === 'ListadoRecursos'
        ? 'lists'
        : what === 'CERE'
          ? 'monthly'
          : rows[0]?.Values_Hour01 === undefined
            ? 'daily'
            : 'hourly';
    if (
      (rows.length > 0 && kind !== path) ||
      (kind !== 'monthly' && (Date.parse(to) - Date.parse(from)) / 86_400_000 >= XM_MAX_DAYS)
    )
      return undefined;
    const own = rows.filter(({ Date: date = '' }) => kind === 'lists' || (from <= date && date <= to));
    const Items = [...groupBy(own, (row) => row.Date)].map(([date, same]) => ({
      Date: date,
      [LISTS[kind] ?? '']: same.map(entityOf),
    }));
    return { Metric: { Id: what, Name: what, StartDate: `${from}T00:00:00`, EndDate: `${to}T00:00:00` }, Items };
  }

  private simem(isBare: boolean, { what, from, to }: Asked): object {
    const records = (this.holdings.simem?.[what.toLowerCase()] ?? []).filter(({ FechaHora, FechaInicio, Fecha }) => {
      const day = String(FechaHora ?? FechaInicio ?? Fecha).slice(0, 10);
      return from <= day && day <= to;
    });
    return isBare
      ? records
      : {
          parameters: { idDataset: what, startDate: from, endDate: to },
          success: true,
          result: { idDataset: what, records },
        };
  }

  private rates({ from, to, offset }: Asked): object {
    const touching = this.holdings.rates.filter(
      ({ vigenciadesde, vigenciahasta }) => vigenciahasta.slice(0, 10) >= from && vigenciadesde.slice(0, 10) <= to,
    );
    return sortedBy(touching, (rate) => rate.vigenciadesde).slice(offset, offset + RATES_IN_A_PAGE);
  }

  private async answer(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const { pathname, searchParams } = new URL(request.url ?? '', 'http://mock');
    const query = Object.fromEntries(searchParams);
    const body = JSON.parse((await text(request)) || '{}') as Partial<Cells>;
    const [, first, last] = /vigenciahasta >= '(.{10}).*vigenciadesde <= '(.{10})/.exec(query.$where ?? '') ?? [];
    const asked = {
      what: body.MetricId ?? query.datasetId ?? 'TRM',
      from: body.StartDate ?? query.startDate ?? first ?? '',
      to: body.EndDate ?? query.endDate ?? last ?? '',
      offset: Number(query.$offset ?? 0),
      token: request.headers['x-app-token'],
    };
    this.asked.push(asked);
    const routes: Record<string, (() => object | undefined) | undefined> = {
      'GET /resource/32sa-8pi3.json': () => this.rates(asked),
      'GET /backend-files/api/PublicData': () => this.simem(false, asked),
      'POST /backend-files/api/datos-publicos': () => this.simem(true, asked),
      ...Object.fromEntries(Object.keys(LISTS).map((path) => [`POST /${path}`, () => this.xm(path, asked)])),
    };
    const reply = routes[`${request.method ?? ''} ${pathname}`]?.();
    const {
      status = reply ? 200 : 400,
      body: sent = JSON.stringify(reply ?? {}, null, 1),
      headers,
    } = this.mishap(asked) ?? {};
    if (status === 200) this.sent.add(sent);
    response.writeHead(status, headers).end(sent);
  }
}

/** A mishap for the first requests of each of these, one after the other. */
export function oneByOne(mishaps: Record<string, Mishap[]>): MockPublishers['mishap'] {
  return ({ what }) => mishaps[what]?.shift();
}
