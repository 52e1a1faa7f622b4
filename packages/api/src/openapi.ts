import { OpenAPIHono, type RouteConfig, z } from '@hono/zod-openapi';
import { type Format, MEDIA_TYPES } from './http/answer.ts';
import { PROBLEM_TYPE } from './http/problem.ts';
import type { Route, RouteGroup } from './http/route.ts';
import { problem } from './schemas/answers.ts';

export function describeApi(groups: RouteGroup[]): object {
  const app = new OpenAPIHono();
  for (const group of groups) {
    app.openAPIRegistry.registerComponent('securitySchemes', `${group.name}Key`, {
      type: 'apiKey',
      in: 'header',
      name: 'x-functions-key',
      description: `The key of the function that serves ${group.base}. It may also be given as \`?code=\`.`,
    });
    for (const route of group.routes) app.openAPIRegistry.registerPath(describeRoute(route, group));
  }
  return app.getOpenAPI31Document({
    openapi: '3.1.0',
    info: {
      title: 'Logfold',
      version: '1',
      description:
        'Reports on web logs. Times are UTC, durations are milliseconds, and unrecorded values are null.',
      license: { name: 'MIT' },
    },
    servers: [{ url: '/' }],
  });
}

function describeRoute(route: Route, { name, base }: RouteGroup): RouteConfig {
  const { method, body, answer, formats = ['json'] } = route;
  const contentOf = (format: Format): [string, { schema: z.ZodType }] => [
    MEDIA_TYPES[format],
    { schema: (format === 'json' && answer) || z.string() },
  ];
  return {
    operationId: route.id,
    method,
    path: base + route.url,
    summary: route.summary,
    tags: [name],
    security: [{ [`${name}Key`]: [] }],
    request: {
      params: route.path,
      query: route.query,
      body: body && { required: true, content: { [MEDIA_TYPES.json]: { schema: body } } },
    },
    responses: {
      [route.status ?? 200]: {
        description: route.status ? 'Accepted. The work is done when `idle` is true.' : 'The answer.',
        content: Object.fromEntries(formats.map(contentOf)),
      },
      ...(method === 'get' && { 304: { description: 'The answer still has the ETag in If-None-Match.' } }),
      default: {
        description: 'A refusal or a fault. `detail` names the cause.',
        content: { [PROBLEM_TYPE]: { schema: problem } },
      },
    },
  };
}
