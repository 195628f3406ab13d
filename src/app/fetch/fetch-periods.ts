import { describeDays } from '../../core/inputs/missing-rows.js';
import { dayAt } from '../../core/values/calendar/bogota.js';
import { type Day, monthOf } from '../../core/values/calendar/dates.js';
import { distinct, groupBy, present } from '../../core/values/collections.js';
import { type Finding, warning } from '../../core/values/findings.js';
import { MAX_JSON_BYTES } from '../../formats/sheets/limits.js';
import { type Service, SERVICES } from '../../messages/en/files/fetch.js';
import { PoliteClient } from '../../runtime/polite-client.js';
import type { Session } from '../../runtime/session.js';
import { Fetcher, type FetchRequest, finalOn } from './fetcher.js';
import { lossesAmong } from './losses.js';
import { simemFeeds } from './simem-feeds.js';
import { trmFeed } from './trm-feed.js';
import { xmFeeds } from './xm-feeds.js';

export interface FetchReport {
  output: string;
  /** The files that were written, and those that an earlier fetch had left whole. */
  saved: string[];
  kept: string[];
  unpublished: { service: (typeof SERVICES)[Service]; series: string; dates: Day[] }[];
  findings: Finding[];
}

function unpublishedFindings(unpublished: FetchReport['unpublished']): Finding[] {
  return [...groupBy(unpublished, ({ service, dates }) => `${service} ${dates.join()}`).values()].map((same) => {
    const { service, dates } = present(same[0]);
    return warning('not-published', {
      service,
      series: same.map(({ series }) => series).join(', '),
      dates: describeDays(dates),
    });
  });
}

/** Downloads what the periods' runs need into a folder that an import reads. A request that fails refuses it, once all the others are saved. */
export async function fetchPeriods(session: Session, request: FetchRequest): Promise<FetchReport> {
  const { publishers, env } = session.settings;
  const client = new PoliteClient({ pauseMs: publishers.pauseMs, maxBytes: MAX_JSON_BYTES }, env, (message) =>
    session.progress(message),
  );
  const fetch = new Fetcher(session, client, request);
  await fetch.series([
    trmFeed(publishers),
    ...xmFeeds(publishers),
    ...simemFeeds(publishers, request.simemPlants === true),
  ]);
  await fetch.plantList();

  const losses = lossesAmong(fetch.outcomes);
  const lacking = [...fetch.outcomes].filter(([{ isSparse }, { lacked }]) => !isSparse && lacked.length > 0);
  const listed = (feeds: typeof lacking) =>
    feeds.map(([{ service, name }, { lacked }]) => ({ service: SERVICES[service], series: name, dates: lacked }));
  const open = distinct(request.periods.map(monthOf)).filter((month) => dayAt(session.now()) < finalOn(`${month}-01`));
  const findings = [
    ...losses.map(({ finding }) => finding),
    ...unpublishedFindings(listed(lacking.filter(([feed]) => !losses.some((loss) => loss.feed === feed)))),
    ...open.map((month) => warning('not-final', { month, from: finalOn(`${month}-01`) })),
  ];
  for (const finding of findings) fetch.findings.add(finding);
  fetch.findings.refuseOnError();
  session.report(fetch.findings.all);
  return { ...fetch.report, unpublished: listed(lacking), findings: fetch.findings.all };
}
