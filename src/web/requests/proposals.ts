import { html } from 'hono/html';
import * as v from 'valibot';
import { type OwnProposal, proposalFor } from '../../app/portal/proposals.js';
import { clockHours } from '../../core/timelines/ddv-contract/test-days.js';
import { confirmerOf, MOST_FRONTIERS } from '../../core/timelines/proposal.js';
import { present } from '../../core/values/collections.js';
import { fact } from '../../core/values/facts.js';
import { aWholeNumber, textThat, wanted } from '../../core/values/schemas.js';
import { AGENT_ROLES, type User } from '../../core/values/users.js';
import { aDay, aShortLine, only, someKwh } from '../api/request-schemas.js';
import { codeIn } from '../guards.js';
import { actionRow, type Choice, dateOf, facts, hiddenField, paragraph } from '../pages/parts.js';
import { frontiersOfTerms } from '../pages/terms.js';
import type { Html, View } from '../pages/view.js';
import { exactly } from '../pages/words.js';
import { Entries } from './entries.js';
import { HOUR_CHOICES } from './of-contracts.js';
import { type Place, placed, textOfField } from './request.js';

const ROWS_ADDED = 2;
const A_CODE = /^[\p{L}\p{N}]([\p{L}\p{N} ._-]{0,58}[\p{L}\p{N}])?$/u;

export const proposalPath = (contract: string): string => `/proposals/${encodeURIComponent(contract)}`;

type Terms = Pick<OwnProposal, 'contract' | 'plant' | 'retailer' | 'from' | 'to' | 'kwhPerDay' | 'frontiers'>;

export function termsOfProposal(view: View, terms: Terms): Html {
  const { say } = view;
  return html`${facts([
    [say('label.contract'), terms.contract],
    [say('contract-page.plant'), terms.plant],
    [say('contract-page.retailer'), terms.retailer],
    [say('contract-page.in-force'), html`${dateOf(view, terms.from)} – ${dateOf(view, terms.to)}`],
    [say('contract-page.energy'), `${exactly(view, terms.kwhPerDay)} kWh`],
  ])}${frontiersOfTerms(view, terms.frontiers)}`;
}

const NEW_PROPOSAL: Place<User> = {
  path: () => '/proposal',
  route: '/contracts',
  keyIn: (_context, _user, { contract }) => (typeof contract === 'string' ? contract : ''),
  load: ({ user }) => Promise.resolve({ subject: user(), back: '/contracts' }),
};

/** A row for each frontier that was typed, and some empty ones. */
function rowsIn(entries: Entries): number[] {
  const asked = Number(entries.typed('change')) || Number(entries.typed('rows')) || 1;
  return Array.from({ length: Math.min(Math.max(asked, 1), MOST_FRONTIERS) }, (_, row) => row);
}

const propose = placed(NEW_PROPOSAL, {
  name: 'proposal',
  kind: 'ddvProposal',
  signal: 'propose',
  roles: AGENT_ROLES,
  body: only({
    contract: textThat((text) => A_CODE.test(text), wanted('wanted.contract-code')),
    plant: aShortLine,
    retailer: aShortLine,
    from: aDay,
    to: aDay,
    kwhPerDay: someKwh,
    frontiers: v.array(
      only({
        frontier: aShortLine,
        firstHour: aWholeNumber(1, 21),
        hourlyTargetKwh: someKwh,
        kwhPerDay: v.optional(someKwh),
      }),
      wanted('wanted.frontiers'),
    ),
  }),
  inputs({ say }, { role, agent }, entries) {
    const rows = rowsIn(entries);
    const hours = HOUR_CHOICES.slice(0, 21).map(([hour]): Choice => [hour, clockHours(Number(hour))]);
    const members = rows.map(
      (row) =>
        html`<fieldset class="row">
          <legend>${say('proposal.frontier', { number: row + 1 })}</legend>
          ${entries.line(`frontier${row}`, say('proposal.frontier-code'))}${entries.select(`hour${row}`, say('proposal.test-hours'), hours, '9')}${entries.amount(`target${row}`, say('proposal.hourly-target'))}${entries.amount(`own${row}`, say('proposal.own-energy'))}
        </fieldset>`,
    );
    return html`${paragraph(say('proposal.how'))}${entries.line('contract', say('proposal.code'))}${entries.line('plant', say('contract-page.plant'))}${entries.line('retailer', say('contract-page.retailer'), { usual: role === 'retailer' ? present(agent) : '' })}
    ${entries.date('from', say('label.from'))}${entries.date('to', say('contract-page.to'))}${entries.amount('kwhPerDay', say('proposal.energy'))}${members}${hiddenField('rows', rows.length)}
    ${actionRow(html`<button class="second" name="change" value="${rows.length + ROWS_ADDED}">${say('proposal.more-frontiers')}</button>`)}`;
  },
  read({ say }, entries) {
    const contract = entries.lineIn('contract', say('proposal.code'));
    if (contract && !A_CODE.test(contract))
      entries.refuse('contract', say('proposal.code'), fact('proposal.write-code'));
    const terms = {
      contract,
      plant: entries.lineIn('plant', say('contract-page.plant')),
      retailer: entries.lineIn('retailer', say('contract-page.retailer')),
      from: entries.dateIn('from', say('label.from')),
      to: entries.dateIn('to', say('contract-page.to')),
      kwhPerDay: entries.energyIn('kwhPerDay', say('proposal.energy')),
    };
    const used = rowsIn(entries).filter(
      (row) => row === 0 || entries.typed(`frontier${row}`) || entries.typed(`target${row}`),
    );
    const frontiers = used.map((row) => ({
      frontier: entries.lineIn(`frontier${row}`, say('proposal.frontier', { number: row + 1 })),
      firstHour: Number(entries.typed(`hour${row}`)),
      hourlyTargetKwh: entries.energyIn(`target${row}`, say('proposal.hourly-target')),
      ...(entries.typed(`own${row}`) && { kwhPerDay: entries.energyIn(`own${row}`, say('proposal.own-energy')) }),
    }));
    return { ...terms, frontiers };
  },
  summary: (view, _user, fields) => termsOfProposal(view, fields as unknown as Terms),
});

const AT_A_PROPOSAL: Place<OwnProposal> = {
  path: (name) => `/contracts/:code/${name}`,
  keyIn: codeIn,
  load: async ({ portal, view, user }, key) => ({
    subject: await proposalFor(portal.session, user(), key),
    about: view.say('summary.proposal', { contract: key }),
    back: proposalPath(key),
  }),
};

const WHICH = { proposal: v.optional(v.pipe(aWholeNumber(1, 999_999), v.description(wanted('api.field.proposal')))) };
const shown = (view: View, proposal: OwnProposal) =>
  html`${termsOfProposal(view, proposal)}${hiddenField('proposal', proposal.number)}`;
const whichIn = (entries: Entries) =>
  entries.typed('proposal') ? { proposal: Number(entries.typed('proposal')) } : {};

export const ANSWERS_TO_PROPOSALS = [
  placed(AT_A_PROPOSAL, {
    name: 'confirmation',
    kind: 'ddvProposal',
    signal: 'confirm',
    roles: AGENT_ROLES,
    body: only(WHICH),
    isOpen: (proposal, _now, { role }) => proposal.stage === 'proposed' && role === confirmerOf(proposal),
    inputs: shown,
    read: (_view, entries) => whichIn(entries),
    summary: (view, proposal) => termsOfProposal(view, proposal),
  }),
  placed(AT_A_PROPOSAL, {
    name: 'refusal',
    kind: 'ddvProposal',
    signal: 'decline',
    roles: AGENT_ROLES,
    body: only({ ...WHICH, reason: aShortLine }),
    isOpen: ({ stage }) => stage === 'proposed',
    inputs: (view, proposal, entries) =>
      html`${shown(view, proposal)}${entries.line('reason', view.say('label.reason'))}`,
    read: ({ say }, entries) => ({ ...whichIn(entries), reason: entries.lineIn('reason', say('label.reason')) }),
    summary: ({ say }, _proposal, { reason }) => facts([[say('label.reason'), textOfField(reason)]]),
  }),
];

export const PROPOSAL_REQUESTS = [propose, ...ANSWERS_TO_PROPOSALS];
