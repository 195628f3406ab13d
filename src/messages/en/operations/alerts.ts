// Users' addresses, the e-mails that they get, and their calendars.
import type { NoticeKind } from '../../../core/timelines/audience.js';
import type { Messages, Said } from '../../catalogue.js';

const KINDS: Record<NoticeKind, string> = {
  'test-day': 'Availability test',
  programme: 'Disconnection programme',
  'test-changed': 'A test has changed',
  'deadline-near': 'A deadline is near',
  result: 'Test result',
  shortfall: 'Shortfall',
  cancellation: 'Contract cancelled',
  penalty: 'Penalty',
  correction: 'Correction',
  'contract-changed': 'A contract has changed',
  frontier: 'Frontier',
  curve: 'Typical curve',
  readings: 'Readings',
  proposal: 'Contract proposal',
  objection: 'Objection',
  invoice: 'Invoice or adjustment',
  attention: 'Needs your attention',
};

export const alerts = {
  'mail.subject': ({ kind, subject }: { kind: NoticeKind; subject: string }) => `Firme · ${KINDS[kind]} · ${subject}`,
  'mail.text': ({ message, link }: { message: Said; link: string }) => `${message}\n\n${link}\n\nTimes are Bogotá's.\n`,
  'notice.check-failed': ({ detail }: { detail: Said }) => `Something is stuck. ${detail}`,
  'doctor.mail': ({ waiting, refused }: { waiting: number; refused: number }) =>
    `${waiting} not sent yet, and ${refused} refused by the mail server.`,
  'doctor.mail-again': ({ answer }: { answer: string }) =>
    `It answered "${answer}". Mend that, and run "firme doctor --repair" to send them again.`,
  'doctor.mail-fails': ({ cause }: { cause: string }) => `Sending fails, and is tried again each minute: ${cause}`,
  'doctor.no-mail-server': 'If that lasts, no worker has FIRME_SMTP_URL.',
  'wanted.smtp-address': 'an address such as smtp://mail.example:587',
  'bad-setting.lacking': ({ given, lacking }: { given: string; lacking: string }) => `${given} also needs ${lacking}.`,
  'bad-email': 'An e-mail address is written as ana@example.com, with no accents.',
  'email-taken': ({ email, name }: { email: string; name: string }) =>
    `${email} is the address of ${name}. An address signs one user in.`,
  'help.users.email': 'for its alerts, and its sign-in',
  'help.users.language': 'of its alerts; Spanish by default',
  'help.users.update': "Change a user's address or language",
  'printed.users.updated': ({ name }: { name: string }) => `Updated ${name}.`,
  'column.email': 'E-mail',
  'calendar.disconnection': ({ test, frontiers }: { test: number; frontiers: string[] }) =>
    `Disconnection of ${frontiers.join(', ')} for test ${test}`,
  'calendar.programme': ({ kwh }: { kwh: string }) => `Disconnection programme of ${kwh} kWh`,
} satisfies Messages;
