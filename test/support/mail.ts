import { once } from 'node:events';
import { buffer } from 'node:stream/consumers';
import PostalMime, { type Email } from 'postal-mime';
import { SMTPServer } from 'smtp-server';
import { present } from '../../src/core/values/collections.js';
import { LOOPBACK } from '../../src/runtime/ports.js';
import { eventually } from './command.js';

export interface Delivered extends Email {
  /** As the envelope has them. */
  recipients: string[];
}

/** A real SMTP server on loopback, which refuses for good any address that begins with `gone`. */
export async function startMailServer(port: number) {
  const inbox: Delivered[] = [];
  const server = new SMTPServer({
    authOptional: true,
    disableReverseLookup: true,
    closeTimeout: 100,
    logger: false,
    onRcptTo: ({ address }, _session, done) =>
      done(address.startsWith('gone') ? Object.assign(new Error('No such user'), { responseCode: 550 }) : undefined),
    onData(stream, { envelope }, done) {
      const recipients = envelope.rcptTo.map(({ address }) => address);
      void buffer(stream).then(async (raw) => {
        inbox.push({ ...(await PostalMime.parse(raw)), recipients });
        done();
      });
    },
  });
  await once(server.listen(port, LOOPBACK), 'listening');
  return {
    inbox,
    /** Waits for one to an address, whose text matches. */
    mailTo: (address: string, text: RegExp) =>
      eventually(
        () => inbox.find((mail) => mail.recipients.includes(address) && text.test(mail.text ?? '')),
        `${address} ${String(text)}`,
      ),
    stop: () => new Promise<void>((stopped) => server.close(stopped)),
  };
}

export const linkIn = ({ text }: Delivered): string => present(/^http\S+$/m.exec(text ?? ''))[0];
