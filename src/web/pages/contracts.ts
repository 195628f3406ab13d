import { html } from 'hono/html';
import { contractFor, contractsFor, type OwnContract, type ToldEntry } from '../../app/portal/contracts.js';
import { proposalFor, proposalsFor } from '../../app/portal/proposals.js';
import { READS_RUNS } from '../../app/portal/runs.js';
import { orFindings } from '../../app/runs/recalculate.js';
import { CONTRACT_STAGES, type ContractStatus } from '../../core/timelines/ddv-contract/contract-view.js';
import { termsOn } from '../../core/timelines/ddv-contract/state.js';
import { contractId, workflowNameOf } from '../../core/timelines/kinds.js';
import { dayAt, type Instant } from '../../core/values/calendar/bogota.js';
import { later } from '../../core/values/calendar/dates.js';
import { present } from '../../core/values/collections.js';
import { AGENT_ROLES, ROLES, seesAll } from '../../core/values/users.js';
import { idOnQueue } from '../../core/workflow-api/names.js';
import { codeIn } from '../guards.js';
import { CORRECTIONS } from '../requests/corrections.js';
import { CONTRACT_REQUESTS, hoursUsedIn } from '../requests/of-contracts.js';
import { ANSWERS_TO_PROPOSALS, proposalPath, termsOfProposal } from '../requests/proposals.js';
import { asked, filterField, pageAsked, pageLinks, pageOf, searchForm } from './lists.js';
import type { Page, PageCall, PageRoute } from './page-route.js';
import {
  actionRow,
  anchor,
  buttonLink,
  type Choice,
  type Content,
  dateOf,
  facts,
  htmlTable,
  paragraph,
  tag,
  timeOf,
  titledTable,
} from './parts.js';
import { requestButtons } from './request-buttons.js';
import { takesLateEntry } from './requests/late-entry.js';
import { taskList } from './tasks.js';
import { workflowLink } from './temporal-links.js';
import { frontiersOfTerms } from './terms.js';
import { testPage } from './test.js';
import { contractPath, type Html, type View } from './view.js';
import { exactly, stageTag, testTag } from './words.js';

const CONTRACTS_SHOWN = 25;
const ENTRIES_SHOWN = 20;
const PROGRAMMES_SHOWN = 10;

/** What is closed to agents by now, the operator can still enter as of when it arrived. */
function lateEntries(view: View, state: OwnContract, now: Instant): Content {
  const user = present(view.user);
  const closed = CONTRACT_REQUESTS.filter(
    (each) => takesLateEntry(each, user) && each.isOpen?.(state, now, user) === false,
  );
  return (
    closed.length > 0 &&
    html`<details>
      <summary>${view.say('late-entry.enter')}</summary>
      ${requestButtons(view, closed, state.contract)}
    </details>`
  );
}

export const contractTable = (view: View, contracts: ContractStatus[]): Html =>
  contracts.length === 0
    ? paragraph(view.say('contract-page.none'))
    : htmlTable(view.say('contract-page.contracts'), contracts, [
        [view.say('label.contract'), ({ contract }) => anchor(contractPath(contract), contract)],
        [view.say('contract-page.stage'), ({ stage }) => stageTag(view, stage)],
        [view.say('contract-page.plant'), ({ plant }) => plant],
        [view.say('label.from'), ({ from }) => dateOf(view, from)],
        [view.say('contract-page.to'), ({ to }) => dateOf(view, to)],
      ]);

/** A step that Firme made by itself names nobody. */
const entryText = ({ say }: View, { by, refusal, message }: ToldEntry): Html =>
  html`${refusal && tag(say('contract-page.refused'), 'bad')} ${say(message)}
  ${by !== 'timer' && `(${say('label.someone', { name: by })})`}`;

async function contractPage({ context, portal, view, user }: PageCall): Promise<Page> {
  const { say } = view;
  const [{ state, status, deadlines }, now] = await Promise.all([
    contractFor(portal.session, user(), codeIn(context)),
    portal.now(),
  ]);
  const { contract, history, tests } = status;
  const terms = termsOn(state, later(state.from, dayAt(now)));
  const entries = pageOf(view, history.toReversed(), ENTRIES_SHOWN);
  const programmes = pageOf(view, state.programmes.toReversed(), PROGRAMMES_SHOWN, { name: 'programmes' });
  const past = entries.shown.toReversed().map(
    (entry) =>
      html`<li class="${entry.refusal && 'refused'}">
        <p class="note">${timeOf(view, entry.at)}</p>
        <p>${entryText(view, entry)}</p>
      </li>`,
  );
  const coming = deadlines
    .toSorted((a, b) => a.at - b.at)
    .map(
      (deadline) =>
        html`<li class="coming">
          <p class="note">${say('label.by')} ${timeOf(view, deadline.at)}</p>
          <p>${say(deadline.what)}.</p>
        </li>`,
    );
  const body = html`${facts([
      [say('contract-page.stage'), stageTag(view, status.stage)],
      [say('contract-page.plant'), status.plant],
      [say('contract-page.generator'), status.generator],
      [say('contract-page.retailer'), status.retailer],
      [say('contract-page.in-force'), html`${dateOf(view, status.from)} – ${dateOf(view, status.to)}`],
      [say('contract-page.energy'), `${exactly(view, terms.kwhPerDay)} kWh`],
      [
        say('contract-page.penalised-from'),
        status.penalisedFrom.map((period) => say('label.period', { period })).join(', '),
      ],
    ])}
    ${deadlines.length > 0 && taskList(view, deadlines, now)}
    ${requestButtons(view, [...CONTRACT_REQUESTS, ...CORRECTIONS], contract, { subject: state, now })}${lateEntries(view, state, now)}
    ${user().role === 'operator' && paragraph(workflowLink(view, portal, idOnQueue(portal.session.settings.taskQueue, workflowNameOf(contractId(contract)))))}
    ${titledTable(say('contract-page.tests'), tests, [
      [
        say('label.test'),
        ({ number }) => anchor(`${contractPath(contract)}/tests/${number}`, say('label.test-number', { number })),
      ],
      [say('label.day'), ({ day }) => dateOf(view, day)],
      [say('label.state'), ({ state }) => testTag(view, state)],
      [say('contract-page.kind'), ({ kind }) => view.say(`word.test-kind.${kind}`)],
    ])}
    ${titledTable(say('contract-page.programmes'), programmes.shown, [
      [say('label.day'), ({ date }) => dateOf(view, date)],
      [say('label.hours'), ({ kwh }) => hoursUsedIn(kwh)],
      ['kWh', ({ totalKwh }) => exactly(view, totalKwh), 'number'],
    ])}${programmes.links}
    <h2>${say('label.frontiers')}</h2>
    ${frontiersOfTerms(view, terms.frontiers)}
    <h2>${say('contract-page.timeline')}</h2>
    <ol class="timeline">
      ${past}${coming}
    </ol>
    ${entries.links}`;
  return { about: say('label.ddv-contract'), title: contract, body };
}

async function contractsPage({ context, portal, view, user }: PageCall): Promise<Page> {
  const { say } = view;
  const stage = asked(view, 'stage') || (context.req.query('all') === undefined ? '' : 'all');
  const wanted = {
    stage: ['', 'all'].includes(stage) ? undefined : stage,
    open: !['all', 'ended', 'cancelled'].includes(stage),
    search: asked(view, 'search'),
  };
  const [contracts, proposals] = await Promise.all([
    contractsFor(portal.session, user(), wanted, pageAsked(view, CONTRACTS_SHOWN)),
    proposalsFor(portal.session, user()),
  ]);
  const stages = CONTRACT_STAGES.filter((each) => each !== 'drawn' || seesAll(user())).map((each): Choice => [
    each,
    say(`word.stage.${each}`),
  ]);
  const filter = filterField(view, 'stage', say('contract-page.stage'), [
    ['', say('home.running-contracts')],
    ['all', say('list.all')],
    ...stages,
  ]);
  const proposed = pageOf(view, proposals, PROGRAMMES_SHOWN, { name: 'proposals' });
  return {
    title: say('contract-page.title'),
    body: html`${AGENT_ROLES.includes(user().role) && actionRow(buttonLink('/proposal', say('request-title.proposal')))}
    ${searchForm(view, filter)}${contractTable(view, contracts.items)}${pageLinks(view, contracts, CONTRACTS_SHOWN)}
    ${titledTable(say('proposal.waiting'), proposed.shown, [
      [say('label.contract'), ({ contract }) => anchor(proposalPath(contract), contract)],
      [say('contract-page.plant'), ({ plant }) => plant],
      [say('label.from'), ({ from }) => dateOf(view, from)],
    ])}${proposed.links}`,
  };
}

async function proposalPage({ context, portal, view, user }: PageCall): Promise<Page> {
  const { say } = view;
  const proposal = await proposalFor(portal.session, user(), codeIn(context));
  const { contract, stage } = proposal;
  const buttons = requestButtons(view, ANSWERS_TO_PROPOSALS, contract, { subject: proposal, now: await portal.now() });
  // Its contract may have been annulled since.
  const registered =
    stage === 'registered' &&
    (await contractFor(portal.session, user(), contract).catch((thrown: unknown) => void orFindings(thrown)));
  return {
    title: say('summary.proposal', { contract }),
    body: html`<p class="card ${stage === 'registered' ? 'good' : 'pending'}">${say(`proposal.stage.${stage}`)}</p>
      ${termsOfProposal(view, proposal)}${buttons}${registered && actionRow(anchor(contractPath(contract), `${say('label.ddv-contract')} ${contract}`))}`,
  };
}

export const CONTRACT_PAGES: PageRoute[] = [
  { path: '/contracts', roles: ROLES, handle: contractsPage },
  { path: '/contracts/:code', roles: ROLES, handle: contractPage },
  { path: '/contracts/:code/tests/:number', roles: ROLES, handle: testPage },
  { path: '/proposals/:code', roles: READS_RUNS, handle: proposalPage },
];
