import { splitTarget } from '../../values/url.ts';
import { withSpaces } from '../../values/user-agent.ts';
import { amountOf, type JsonFormat, NO_TIME, secondsAsMs, sizeOf, textOf } from './json-values.ts';
import { type Fields, readResourceLog } from './resource-log.ts';

/** v1 and v2 share a category, but only v2 writes these, and it gives the time taken in seconds. */
const V2_FIELDS = [
  'timestamp',
  'listenername',
  'transactionid',
  'originalrequesturiwithargs',
  'serverrouted',
];

const TIME = '2025-03-10T12:00:00+00:00';
const category = 'ApplicationGatewayAccessLog';
const properties = {
  clientIP: '192.0.2.1',
  httpMethod: 'GET',
  httpStatus: 200,
  sentBytes: 553,
  host: 'example.com',
};
const expected = {
  format: 'application-gateway',
  time: Date.parse(TIME),
  client: '192.0.2.1',
  method: 'GET',
  status: 200,
  bytes: 553,
  host: 'example.com',
  path: '/a',
  query: 'b=1',
  durationMs: 34,
};

/** The access log of Application Gateway. */
export const applicationGateway: JsonFormat = {
  read: (record) =>
    readResourceLog(record, /^(ApplicationGatewayAccessLog|AGWAccessLogs)$/i, (fields) => {
      // requestUri is the URL after rewriting; reports are about what the client asked for.
      const target = textOf(fields.get('originalrequesturiwithargs')) ?? textOf(fields.get('requesturi'));
      const { path, query } = splitTarget(target ?? '');
      const userAgent = textOf(fields.get('useragent'));
      return {
        format: 'application-gateway',
        status: amountOf(fields.get('httpstatus')),
        bytes: sizeOf(fields.get('sentbytes')),
        durationMs: (isV2(fields) ? secondsAsMs : amountOf)(fields.get('timetaken')),
        method: textOf(fields.get('httpmethod')),
        host: textOf(fields.get('originalhost')) ?? textOf(fields.get('host')),
        path: path || undefined,
        query: query ?? textOf(fields.get('requestquery')),
        client: textOf(fields.get('clientip')),
        userAgent: userAgent && withSpaces(userAgent),
      };
    }),

  samples: [
    {
      line: JSON.stringify({
        time: TIME,
        category,
        properties: { ...properties, requestUri: '/a', requestQuery: 'b=1', timeTaken: 34 },
      }),
      expected,
    },
    {
      line: JSON.stringify({
        timeStamp: TIME,
        listenerName: 'public',
        category,
        properties: {
          ...properties,
          originalRequestUriWithArgs: '/a?b=1',
          requestUri: '/v2/a',
          timeTaken: 0.034,
        },
      }),
      expected,
    },
    { line: JSON.stringify({ category, properties }), expected: NO_TIME },
  ],
};

function isV2(fields: Fields): boolean {
  const hasFraction = (amountOf(fields.get('timetaken')) ?? 0) % 1 !== 0;
  return hasFraction || V2_FIELDS.some((name) => textOf(fields.get(name)) !== undefined);
}
