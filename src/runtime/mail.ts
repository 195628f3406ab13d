import { createTransport } from 'nodemailer';
import { asFields } from '../core/values/schemas.js';
import { isThisMachine } from './proxy.js';
import type { MailSettings } from './settings.js';

const TIMEOUT_MS = 10_000;

export interface Mail {
  to: string;
  subject: string;
  text: string;
  /** The same on every attempt, so that a reader's program can drop a repeat. */
  id: string;
}

/** Returns the server's words if it refuses that message for good. Throws if trying again may work. */
export async function sendMail({ smtpUrl, from }: MailSettings, { id, ...mail }: Mail): Promise<string | undefined> {
  const { protocol, hostname, port, username, password } = new URL(smtpUrl);
  const secure = protocol === 'smtps:';
  const isLocal = isThisMachine(hostname);
  const transport = createTransport({
    host: hostname.replace(/^\[|\]$/g, ''),
    port: Number(port) || (secure ? 465 : username ? 587 : 25),
    secure,
    // A password never crosses a network in the clear. A relay on this machine seldom has a certificate that checks.
    requireTLS: !isLocal && username !== '',
    ignoreTLS: isLocal,
    auth: username ? { user: decodeURIComponent(username), pass: decodeURIComponent(password) } : undefined,
    connectionTimeout: TIMEOUT_MS,
    greetingTimeout: TIMEOUT_MS,
    socketTimeout: TIMEOUT_MS,
  });
  try {
    await transport.sendMail({
      ...mail,
      from,
      messageId: `<${id}@firme>`,
      headers: { 'Auto-Submitted': 'auto-generated' },
    });
    return undefined;
  } catch (thrown) {
    const { responseCode, command, response } = asFields(thrown);
    // A refusal of the sender or of its password is the settings' to mend, and every message waits for that.
    if (Number(responseCode) >= 500 && /^(RCPT|DATA)/.test(String(command))) return String(response);
    throw thrown;
  } finally {
    transport.close();
  }
}
