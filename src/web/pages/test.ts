import { html } from 'hono/html';
import { testReadingsFor } from '../../app/portal/contracts.js';
import type { TestReadings } from '../../core/audit/test-readings.js';
import { allowanceAsFact, isOutOfReach } from '../../core/timelines/ddv-contract/allowance.js';
import { clockHours } from '../../core/timelines/ddv-contract/test-days.js';
import { HOUR_INDEXES } from '../../core/values/hours.js';
import { codeIn, numberIn } from '../guards.js';
import type { Page, PageCall } from './page-route.js';
import { actionRow, anchor, byTheClock, facts, htmlTable, paragraph, tag, timeOf } from './parts.js';
import { contractPath, type Html, type View } from './view.js';
import { testTag } from './words.js';

export async function frontierCard(view: View, readings: TestReadings, isDeclaredFailed: boolean): Promise<Html> {
  const { say } = view;
  const { frontier, firstHour, hourlyTargetKwh, hours, consumedKwh, ownMeterKwh, allowance, verdict } = readings;
  const { testPlot } = await import('./plots.js');
  const kwh = (value: string | null | undefined) => value && `${view.number(value, 2)} kWh`;
  const limits = allowance.lacks || isOutOfReach(allowance) ? undefined : allowance;
  const isPlant = limits?.method === 'emergency-plant';
  const reach = verdict?.reached ? tag(say('test-page.reaches-it'), 'ok') : tag(say('test-page.falls-short'), 'bad');
  const byHour = htmlTable(frontier, HOUR_INDEXES, [
    [say('label.hour'), (index) => byTheClock(index + 1)],
    [say('test-page.consumption'), (index) => kwh(hours[index]), 'number'],
  ]);
  return html`<section class="card">
    <h2>${frontier} ${isDeclaredFailed && tag(say('test-page.declared-failed'), 'bad')}</h2>
    ${facts([
      [say('label.hours'), clockHours(firstHour)],
      [say('test-page.hourly-target'), kwh(hourlyTargetKwh)],
      [say('test-page.target'), kwh(allowance.targetKwh)],
      [
        say('label.verified'),
        verdict ? html`${kwh(verdict.verifiedKwh)} ${reach}` : say('test-page.readings-are-missing'),
      ],
    ])}${facts([
      [say('test-page.day-consumption'), kwh(consumedKwh)],
      [say('label.most-that-passes'), kwh(limits?.mostKwh)],
      [isPlant ? say('test-page.plant-generation') : say('test-page.ddv-meter'), kwh(ownMeterKwh)],
      [isPlant ? say('test-page.plant-least') : say('test-page.ddv-meter-most'), kwh(limits?.ownMeterKwh)],
    ])}${!limits && paragraph(say(allowanceAsFact(allowance)))}${
      hours.some(Boolean) &&
      html`${!allowance.lacks && testPlot(view, readings, allowance.mostKwh)}
        <details>
          <summary>${say('test-page.readings-by-hour')}</summary>
          ${byHour}
        </details>`
    }
  </section>`;
}

export async function testPage({ context, portal, view, user }: PageCall): Promise<Page> {
  const { say } = view;
  const contract = codeIn(context);
  const { test, frontiers, declaredFailed } = await testReadingsFor(
    portal.session,
    user(),
    contract,
    numberIn(context, 'number'),
  );
  const cards = await Promise.all(
    frontiers.map((readings) => frontierCard(view, readings, declaredFailed.includes(readings.frontier))),
  );
  const note = say('test-page.whole-day');
  return {
    about: `${say('label.ddv-contract')} ${contract}`,
    title: say('label.test-of-day', { number: test.number, day: test.day }),
    body: html`${facts([
      [say('label.state'), testTag(view, test.state)],
      [say('test-page.ends'), timeOf(view, test.endsAt)],
      [say('test-page.declare-by'), !test.activated && timeOf(view, test.declareBy)],
    ])}${paragraph(note)}${cards}
    ${actionRow(anchor(contractPath(contract), say('test-page.back-to-the-contract')))}`,
  };
}
