import { receiptFor, receiptsFor, type RequestReceipt, sendFor, timelineAsked } from '../../app/portal/requests.js';
import { refusalAsFinding } from '../../app/timelines/requests.js';
import { present } from '../../core/values/collections.js';
import { fact } from '../../core/values/facts.js';
import { readFields } from '../../core/values/schemas.js';
import { NOT_THE_AGENT, ROLES } from '../../core/values/users.js';
import { inWords } from '../../messages/speaker.js';
import { REQUESTS } from '../requests/all.js';
import type { PortalRequest } from '../requests/request.js';
import { linkToNext } from './pages-of-lists.js';
import { IDEMPOTENCY_KEY, PAGING } from './request-schemas.js';
import { type ApiRoute, apiRoute } from './route.js';

const RECEIPTS_BY_DEFAULT = 100;
const MOST_RECEIPTS = 1000;

const requestRoute = (type: PortalRequest): ApiRoute =>
  apiRoute({
    path: type.route,
    summary: fact(`request-summary.${type.name}`),
    roles: type.roles,
    body: type.body,
    maxBytes: type.maxBytes,
    answer: 'Receipt',
    async handle({ context, portal: { session, count, today }, say, user, body }) {
      const header = { 'Idempotency-Key': context.req.header('idempotency-key') };
      const { 'Idempotency-Key': idempotencyKey } = readFields(header, { 'Idempotency-Key': IDEMPOTENCY_KEY });
      await count('requests', user().id);
      const request = { type, key: type.keyIn(context, user(), body), fields: body };
      const { requestId, by, verdict } = await sendFor(session, user(), request, { idempotencyKey, today });
      const named = { requestId, by, id: type.signal === 'object' ? timelineAsked(request, requestId).key : undefined };
      if (!verdict) {
        context.status(202);
        return { ...named, judged: false, message: fact('api.received') };
      }
      const { receivedAt, refusal, message, pending } = verdict;
      if (!refusal) return { ...named, judged: true, receivedAt, message, pending };
      // Whatever else its code, a timeline's refusal is a rule's.
      const status = refusal === NOT_THE_AGENT ? 403 : refusal === 'bad-request' ? 400 : 422;
      return context.json(
        inWords(say, { findings: [refusalAsFinding(refusal, message, { receivedAt, requestId })] }),
        status,
      );
    },
  });

const asSent = ({ requestId, type, key, fields, by, verdict }: RequestReceipt) => ({
  ...{ requestId, request: type.name, subject: key, body: fields as object, by },
  judged: verdict !== undefined,
  receivedAt: verdict?.receivedAt,
  refusal: verdict?.refusal ?? null,
  message: verdict?.message ?? fact('api.received'),
  pending: verdict?.pending,
});

export const REQUEST_ROUTES: ApiRoute[] = [
  ...REQUESTS.map(requestRoute),
  apiRoute({
    path: '/requests',
    summary: fact('api.route.requests'),
    roles: ROLES,
    query: PAGING,
    answer: 'Requests',
    async handle({ context, portal, user, query }) {
      const limit = Math.min(query.limit ?? RECEIPTS_BY_DEFAULT, MOST_RECEIPTS);
      const receipts = await receiptsFor(portal.session, user(), REQUESTS, { after: query.after, limit: limit + 1 });
      if (receipts.length > limit) linkToNext(context, present(receipts[limit - 1]).requestId);
      return receipts.slice(0, limit).map(asSent);
    },
  }),
  apiRoute({
    path: '/requests/:id',
    summary: fact('api.route.request'),
    roles: ROLES,
    answer: 'Request',
    handle: async ({ context, portal, user }) =>
      asSent(await receiptFor(portal.session, user(), context.req.param('id') ?? '', REQUESTS)),
  }),
];
