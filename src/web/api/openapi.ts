import { toJsonSchema, toJsonSchemaDefs } from '@valibot/to-json-schema';
import type * as v from 'valibot';
import { MEDIA_TYPES } from '../downloads.js';
import { IDEMPOTENCY_KEY } from './request-schemas.js';
import { ANSWERS } from './response-schemas.js';
import { API_ROOT, type ApiRoute } from './route.js';

// A check that JSON Schema cannot say, such as that a date exists, is left to the text of its description.
const AS_SENT = { target: 'draft-2020-12', typeMode: 'input', errorMode: 'ignore' } as const;

const referenceTo = (name: string): string => `#/components/schemas/${name}`;

const schemaOf = (schema: v.GenericSchema) => ({ ...toJsonSchema(schema, AS_SENT), $schema: undefined });

const answerOf = (description: string, name: keyof typeof ANSWERS, files: ApiRoute['files'] = []) => ({
  description,
  content: {
    'application/json': { schema: { $ref: referenceTo(name) } },
    ...Object.fromEntries(files.map((format) => [MEDIA_TYPES[format], {}])),
  },
});

function responsesOf({ roles, body, answer, files, path }: ApiRoute) {
  const problem = (description: string) => answerOf(description, 'Problem');
  return {
    200: answerOf(body ? 'Judged, and accepted' : 'Done', answer, files),
    400: problem('Malformed'),
    429: problem('Too often: see Retry-After'),
    ...(roles && {
      401: problem('No valid token'),
      403: problem('Not for this role'),
      503: problem('A server does not answer, and nothing was received'),
    }),
    ...(path.includes(':') && {
      404: problem("It does not exist, or it is another agent's"),
      422: problem('A rule refuses it'),
    }),
    ...(body && {
      202: answerOf('Safely received, and not yet judged. Send it again with its key for the verdict.', answer),
      413: problem('Too large'),
    }),
  };
}

const operationOf = (route: ApiRoute) => ({
  operationId: `${route.body ? 'post' : 'get'}${route.path.replace(/\W+(\w)/g, (_, letter: string) => letter.toUpperCase())}`,
  summary: route.summary,
  description: route.roles ? `For: ${route.roles.join(', ')}.` : 'Public.',
  security: route.roles ? [{ token: [] }] : [],
  parameters: [
    ...[...route.path.matchAll(/:(\w+)/g)].map(([, name]) => ({
      name,
      in: 'path',
      required: true,
      schema: { type: name === 'number' ? 'integer' : 'string' },
    })),
    ...Object.entries(route.query ?? {}).map(([name, schema]) => ({ name, in: 'query', schema: schemaOf(schema) })),
    ...(route.body
      ? [
          {
            name: 'Idempotency-Key',
            in: 'header',
            description: 'A request that is sent again with the same key counts once.',
            schema: schemaOf(IDEMPOTENCY_KEY),
          },
        ]
      : []),
  ],
  requestBody: route.body && { content: { 'application/json': { schema: schemaOf(route.body) } } },
  responses: responsesOf(route),
});

export const describeApi = (routes: ApiRoute[]): object => ({
  openapi: '3.1.0',
  info: { title: 'Firme', version: '1', description: 'Quantities are decimal text. Times are ISO 8601, in Bogotá.' },
  servers: [{ url: API_ROOT }],
  paths: Object.fromEntries(
    routes.map((route) => [
      route.path.replace(/:(\w+)/g, '{$1}'),
      { [route.body ? 'post' : 'get']: operationOf(route) },
    ]),
  ),
  components: {
    securitySchemes: { token: { type: 'http', scheme: 'bearer' } },
    schemas: toJsonSchemaDefs(ANSWERS, { ...AS_SENT, overrideRef: ({ referenceId }) => referenceTo(referenceId) }),
  },
});
