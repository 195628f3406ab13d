// Downloading from those who publish the inputs.
import type { Day, Month } from '../../../core/values/calendar/dates.js';
import type { Messages, Said } from '../../catalogue.js';

/** Scripts read these names in a fetch's report, in either language. */
export const SERVICES = { xm: "XM's API", simem: 'SIMEM', trm: 'datos.gov.co' } as const;
export type Service = keyof typeof SERVICES;

const COSTS = {
  nothing: 'Nothing is lost',
  runs: 'No run of those days settles until you import it from elsewhere',
  'scarcity-days': 'A scarcity day among them will not settle. The others will',
  'scarcity-price':
    'Before March 2025 those days will not settle. From then on, deviations are settled at the activation price',
  'middle-price':
    'The upper scarcity price is taken for the activation price, and no run names the days above the middle one',
  shadow: 'Runs settle without it, but a shadow settlement needs it in published_figures',
  checks: 'Runs settle without it. It serves only to check them',
};
/** Of a series that is gone. */
export type Cost = keyof typeof COSTS;

export const fetching = {
  'fetch.series': ({ series, from, to }: { series: string; from: Day; to: Day }) =>
    `${series} for ${from === to ? from : `${from} to ${to}`}`,
  'fetch.plant-list': 'the list of plants',
  'fetch.asking': ({ service, what }: { service: Service; what: Said }) => `${SERVICES[service]}: ${what}`,
  'fetch.step': ({ step, steps, doing }: { step: number; steps: number; doing: Said }) => `[${step}/${steps}] ${doing}`,
  'fetch.again': ({ cause }: { cause: Said }) => `  Trying again: ${cause}.`,

  'service-down': ({ service }: { service: Service }) =>
    `${SERVICES[service]} keeps failing, so it was asked for nothing more. Fetch again to go on.`,
  'fetch-failed': ({ service, what, cause }: { service: Service; series: string; what: Said; cause: Said }) =>
    `${SERVICES[service]} did not give ${what}: ${cause}. Fetch again to go on.`,
  'not-published': ({
    service,
    series,
    dates,
  }: {
    service: (typeof SERVICES)[Service];
    series: string;
    dates: string;
  }) => `${service} has not published ${series} for ${dates}.`,
  'cannot-write': ({ file, cause }: { file: string; cause: Said }) => `Cannot write ${file}: ${cause}`,

  'reply.none': ({ host, cause }: { host: string; cause: Said }) => `${host} gave no answer (${cause})`,
  'reply.status': ({ status, reason }: { status: number; reason?: string }) =>
    `it answered ${status}${reason ? `, "${reason}"` : ''}`,
  'reply.wait': ({ status, minutes }: { status: number; minutes: number }) =>
    `it answered ${status}, and asks to wait ${minutes} minutes`,
  'reply.too-large': ({ bytes }: { bytes: number }) => `its reply has over ${bytes.toLocaleString('en-US')} bytes`,
  'reply.empty': 'its reply is empty',
  'reply.not-json': 'its reply is not JSON',
  'reply.refused': ({ reason }: { reason?: string }) => `it refused the request: ${reason ?? '"no reason"'}`,
  'reply.unknown-form': 'its reply is not in the form that it documents',
  'reply.other-series': ({ series }: { series: string }) => `its reply is of ${JSON.stringify(series)}`,
  /** The fault of a reply that was read as a file with no name. */
  'reply.unreadable': ({ fault }: { fault: Said }) => `its reply${fault.replace(/\.$/, '')}`,
  'fetch-failed.gone': ({
    service,
    series,
    dates,
    cause,
    cost,
    other,
  }: {
    service: Service;
    series: string;
    dates: string;
    cause: Said;
    cost: Cost;
    other?: string;
  }) =>
    `${SERVICES[service]} does not give ${series} for ${dates}: ${cause}. ${COSTS[cost]}${other ? `: ${other} has the same` : ''}.`,
  'not-final': ({ month, from }: { month: Month; from: Day }) =>
    `XM's figures for ${month} can change until its TXF. Fetch the whole month again from ${from}.`,
} satisfies Messages;
