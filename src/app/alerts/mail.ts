import type { FollowUp } from '../../core/timelines/timeline.js';
import { asFields, type Fields } from '../../core/values/schemas.js';
import { IN_PORTAL, speaking } from '../../messages/index.js';
import type { MailSettings } from '../../runtime/settings.js';
import { type AlertId, alertToSend, markAlert } from '../../store/alerts.js';
import type { Database } from '../../store/database.js';

export const mailingOf = (alert: AlertId): FollowUp => ({
  workflowType: 'mailAlert',
  name: `alert-${alert.notice}-${alert.user}`,
  input: alert,
});

/** The page on which a notice is dealt with, by what it is about. */
const PAGES: Partial<Record<string, (subject: string, message: Fields) => string>> = {
  ddvContract: (contract) => `/contracts/${contract}`,
  ddvProposal: (contract) => `/proposals/${contract}`,
  ddvFrontier: (frontier) => `/frontiers/${frontier}`,
  curveUpdates: (frontier) => `/frontiers/${frontier}`,
  objection: (id) => `/objections/${id}`,
  run: (_period, { run }) => `/runs/${String(run)}`,
  market: () => '/',
};

/** It has the notice's own words, so it tells nothing that the notice does not. */
export async function sendAlert(database: Database, id: AlertId, settings?: MailSettings): Promise<void> {
  const alert = await alertToSend(database, id);
  if (!alert) return;
  if (!settings) throw new Error('This worker has no FIRME_SMTP_URL.');
  const { about, subject, kind, message, to, language } = alert;
  const say = speaking(language, IN_PORTAL);
  // A generator has no page of a DDV frontier, and a contract that was annulled has none.
  const hasPage =
    !(about === 'ddvFrontier' && alert.role !== 'retailer') &&
    asFields(asFields(message).what).fact !== 'registration-annulled';
  const path = (hasPage && PAGES[about ?? '']?.(encodeURIComponent(subject), asFields(message))) || '/notices';
  const link = new URL(`${path}?lang=${language}`, settings.portalUrl).href;
  const { sendMail } = await import('../../runtime/mail.js');
  const mail = {
    to,
    id: `${id.notice}.${id.user}`,
    subject: say('mail.subject', { kind, subject }),
    text: say('mail.text', { message, link }),
  };
  await markAlert(database, id, await sendMail(settings, mail));
}
