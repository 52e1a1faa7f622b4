import { splitUrl } from '../../values/url.ts';
import { amountOf, type JsonFormat, secondsAsMs, sizeOf, textOf } from './json-values.ts';
import { readResourceLog } from './resource-log.ts';

const TIME = '2025-03-10T12:00:00Z';
const sample = (properties: object): string =>
  JSON.stringify({ time: TIME, category: 'FrontDoorAccessLog', properties });

/** The access log of Front Door, classic or not, and of Azure CDN, which has the same fields. */
export const frontDoor: JsonFormat = {
  read: (record) =>
    readResourceLog(record, /^(FrontDoor|AzureCdn)AccessLog$/i, (fields) => {
      const { host, path, query } = splitUrl(textOf(fields.get('requesturi')) ?? '');
      return {
        format: 'front-door',
        status: amountOf(fields.get('httpstatuscode')),
        bytes: sizeOf(fields.get('responsebytes')),
        durationMs: secondsAsMs(fields.get('timetaken')),
        method: textOf(fields.get('httpmethod')),
        host: host ?? textOf(fields.get('hostname')),
        path: path || undefined,
        query,
        client: textOf(fields.get('clientip')),
        referrer: textOf(fields.get('referer') ?? fields.get('referrer')),
        userAgent: textOf(fields.get('useragent')),
        country: textOf(fields.get('clientcountry')),
      };
    }),

  samples: [
    {
      line: sample({
        httpMethod: 'GET',
        requestUri: 'https://shop.example.com:443/a?b=1',
        httpStatusCode: '200',
        responseBytes: '221',
        clientIp: '192.0.2.1',
        clientCountry: 'Norway',
        userAgent: 'Demo/1.0',
        timeTaken: '1.001',
      }),
      expected: {
        format: 'front-door',
        time: Date.parse(TIME),
        method: 'GET',
        host: 'shop.example.com:443',
        path: '/a',
        query: 'b=1',
        status: 200,
        bytes: 221,
        client: '192.0.2.1',
        country: 'Norway',
        userAgent: 'Demo/1.0',
        durationMs: 1001,
      },
    },
    { line: sample({}), expected: 'The record has neither a URL nor a status' },
  ],
};
