import { type ConversionConfig, toJsonSchema, toJsonSchemaDefs } from '@valibot/to-json-schema';
import * as v from 'valibot';
import { groupBy } from '../../core/values/collections.js';
import { type Fact, fact } from '../../core/values/facts.js';
import { MEDIA_TYPES } from '../downloads.js';
import { IDEMPOTENCY_KEY } from './request-schemas.js';
import { type Answer, type AnswerName, ANSWERS } from './response-schemas.js';
import { API_ROOT, type ApiRoute } from './route.js';

// A check that JSON Schema cannot say, such as that a date exists, is left to the text of its description.
const AS_SENT: ConversionConfig = {
  target: 'draft-2020-12',
  typeMode: 'input',
  errorMode: 'ignore',
  // A description is a fact's JSON, as a schema's message is. The fact is put into words with the rest of the answer.
  overrideAction: ({ valibotAction, jsonSchema }) =>
    valibotAction.type === 'description'
      ? { ...jsonSchema, description: JSON.parse(jsonSchema.description ?? '') as string }
      : undefined,
};

const referenceTo = (name: string): string => `#/components/schemas/${name}`;

const schemaOf = (schema: v.GenericSchema) => ({ ...toJsonSchema(schema, AS_SENT), $schema: undefined });

const answerOf = (description: Fact, name: AnswerName, files: ApiRoute['files'] = []) => ({
  description,
  content: {
    'application/json': { schema: { $ref: referenceTo(name) } },
    ...Object.fromEntries(files.map((format) => [MEDIA_TYPES[format], {}])),
  },
});

function responsesOf({ roles, body, query, answer, files, path }: ApiRoute) {
  const problems = (...statuses: (400 | 401 | 403 | 404 | 413 | 422 | 429 | 503)[]) =>
    Object.fromEntries(statuses.map((status) => [status, answerOf(fact(`api.status.${status}`), 'Problem')]));
  return {
    200: {
      ...answerOf(fact(body ? 'api.status.accepted' : 'api.status.done'), answer, files),
      ...(query?.limit && { headers: { Link: { description: fact('api.next-page'), schema: { type: 'string' } } } }),
    },
    ...problems(400, 429),
    ...(roles && problems(401, 403, 503)),
    ...(answer === 'Health' && { 503: answerOf(fact('api.status.unhealthy'), answer) }),
    ...((path.includes(':') || body) && problems(404, 422)),
    ...(body && { 202: answerOf(fact('api.status.202'), answer), ...problems(413) }),
  };
}

const operationOf = (route: ApiRoute) => ({
  operationId: `${route.body ? 'post' : 'get'}${route.path.replace(/\W+(\w)/g, (_, letter: string) => letter.toUpperCase())}`,
  summary: route.summary,
  description: route.roles ? fact('api.for-roles', { roles: route.roles }) : fact('api.public'),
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
            description: fact('api.idempotency-key'),
            schema: schemaOf(IDEMPOTENCY_KEY),
          },
        ]
      : []),
    { name: 'Accept-Language', in: 'header', description: fact('api.accept-language'), schema: { type: 'string' } },
  ],
  requestBody: route.body && {
    required: !v.is(route.body, {}),
    content: { 'application/json': { schema: schemaOf(route.body) } },
  },
  responses: responsesOf(route),
});

/** With facts for its words. */
export const describeApi = (routes: ApiRoute[]): Answer<'Description'> => ({
  openapi: '3.1.0',
  info: { title: 'Firme', version: '1', description: fact('api.about') },
  servers: [{ url: API_ROOT }],
  paths: Object.fromEntries(
    [...groupBy(routes, ({ path }) => path.replace(/:(\w+)/g, '{$1}'))].map(([path, own]) => [
      path,
      Object.fromEntries(own.map((route) => [route.body ? 'post' : 'get', operationOf(route)])),
    ]),
  ),
  components: {
    securitySchemes: { token: { type: 'http', scheme: 'bearer' } },
    schemas: toJsonSchemaDefs(ANSWERS, { ...AS_SENT, overrideRef: ({ referenceId }) => referenceTo(referenceId) }),
  },
});
