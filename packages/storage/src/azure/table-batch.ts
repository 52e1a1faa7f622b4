// A transaction is written out here because the SDK's submitTransaction drops the ETag of a delete,
// which would make every removal in it unconditional.
// https://learn.microsoft.com/rest/api/storageservices/performing-entity-group-transactions
import { randomUUID } from 'node:crypto';
import type { TableWrite } from '../types.ts';
import type { BatchRequest, BatchResponse } from './clients.ts';
import { toWireProperties } from './wire-properties.ts';

function toRequestLines(tableUrl: string, partition: string, write: TableWrite): string[] {
  const literal = (key: string): string => `'${encodeURIComponent(key.replaceAll("'", "''"))}'`;
  const entityUrl = `${tableUrl}(PartitionKey=${literal(partition)},RowKey=${literal(write.row)})`;
  const { action, condition } = write;
  const headers = ['Accept: application/json;odata=minimalmetadata', 'DataServiceVersion: 3.0'];
  if (condition && 'ifMatch' in condition) headers.push(`If-Match: ${condition.ifMatch}`);
  if (action === 'remove') return [`DELETE ${entityUrl} HTTP/1.1`, ...headers, '', ''];

  const update = `${action === 'put' ? 'PUT' : 'MERGE'} ${entityUrl}`;
  const target = condition && 'ifAbsent' in condition ? `POST ${tableUrl}` : update;
  headers.push('Content-Type: application/json', 'Prefer: return-no-content');
  const entity = { PartitionKey: partition, RowKey: write.row, ...toWireProperties(write.properties) };
  return [`${target} HTTP/1.1`, ...headers, '', JSON.stringify(entity)];
}

/** `serviceUrl` may end in a shared access signature, which belongs on the outer request only. */
export function encodeBatch(
  serviceUrl: string,
  table: string,
  partition: string,
  writes: TableWrite[],
): BatchRequest {
  const { origin, pathname, search } = new URL(serviceUrl);
  const root = origin + pathname.replace(/\/$/, '');
  const batch = `batch_${randomUUID()}`;
  const changeset = `changeset_${randomUUID()}`;
  const partHeaders = [
    `--${changeset}`,
    'Content-Type: application/http',
    'Content-Transfer-Encoding: binary',
    '',
  ];
  const lines = [
    `--${batch}`,
    `Content-Type: multipart/mixed; boundary=${changeset}`,
    '',
    ...writes.flatMap((write) => [...partHeaders, ...toRequestLines(`${root}/${table}`, partition, write)]),
    `--${changeset}--`,
    `--${batch}--`,
    '',
  ];
  const headers = {
    Accept: 'application/json',
    'Content-Type': `multipart/mixed; boundary=${batch}`,
    DataServiceVersion: '3.0;',
    MaxDataServiceVersion: '3.0;NetFx',
    'x-ms-version': '2019-02-02',
  };
  return { url: `${root}/$batch${search}`, headers, body: lines.join('\r\n') };
}

function toError(statusCode: number, text: string): Error {
  const [, code] = /"code"\s*:\s*"(\w+)"/.exec(text) ?? [];
  const [, message = 'the transaction failed'] = /"value"\s*:\s*"([^"\\]*)/.exec(text) ?? [];
  return Object.assign(new Error(message), { statusCode, code });
}

/** Returns each write's ETag. A refused transaction is still a 202, with the one failure as its only part. */
export function decodeBatch({ status, bodyAsText }: BatchResponse, writes: TableWrite[]): string[] {
  const text = bodyAsText ?? '';
  if (status !== 202) throw toError(status, text);
  const parts = text.split(/^HTTP\/1\.1 /m).slice(1);
  const failure = parts.find((part) => !part.startsWith('2'));
  if (failure) throw toError(Number.parseInt(failure, 10), failure);
  if (parts.length !== writes.length)
    throw new Error(`${parts.length} answers came for ${writes.length} writes`);
  return parts.map((part, index) =>
    writes[index].action === 'remove' ? '' : (/^ETag: (.*)/im.exec(part)?.[1] ?? ''),
  );
}
