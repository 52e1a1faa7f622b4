import { crc32, deflateRawSync } from 'node:zlib';

export interface ZipMember {
  name: string;
  content: string | Uint8Array;
  /** 8 (Deflate) unless given; any other is stored as it is. */
  method?: number;
  crc?: number;
}

function record(signature: number, length: number, fields: [offset: number, bytes: number, value: number][]) {
  const bytes = Buffer.alloc(length);
  bytes.writeUInt32LE(signature);
  for (const [offset, size, value] of fields) bytes.writeUIntLE(value, offset, size);
  return bytes;
}

export function zipOf(members: ZipMember[]): Buffer {
  const files: Uint8Array[] = [];
  const directory: Uint8Array[] = [];
  let offset = 0;
  for (const member of members) {
    const { method = 8 } = member;
    const [name, content] = [Buffer.from(member.name), Buffer.from(member.content)];
    const data = method === 8 ? deflateRawSync(content) : content;
    const shared = (at: number): [number, number, number][] => [
      [at, 2, 0x800],
      [at + 2, 2, method],
      [at + 8, 4, member.crc ?? crc32(content)],
      [at + 12, 4, data.length],
      [at + 16, 4, content.length],
      [at + 20, 2, name.length],
    ];
    files.push(record(0x04034b50, 30, shared(6)), name, data);
    directory.push(record(0x02014b50, 46, [...shared(8), [42, 4, offset]]), name);
    offset += 30 + name.length + data.length;
  }
  const listing = Buffer.concat(directory);
  const end = record(0x06054b50, 22, [
    [8, 2, members.length],
    [10, 2, members.length],
    [12, 4, listing.length],
    [16, 4, offset],
  ]);
  return Buffer.concat([...files, listing, end]);
}
