import { beforeEach, expect, test } from 'vitest';
import { type BlobStore, ConflictError, listAll, type MemoryStorage, StorageLimitError } from '../index.ts';
import { bytesOf, freshName, isSame, noise } from './values.ts';

export function blobContract(open: () => Pick<MemoryStorage, 'blobs' | 'append'>) {
  let blobs: BlobStore;
  let box: string;
  beforeEach(() => {
    blobs = open().blobs;
    box = freshName();
  });
  const namesIn = async (prefix?: string) =>
    (await Array.fromAsync(listAll(blobs, box, prefix))).map(({ name }) => name);

  test('a container reads as empty until the first write creates it', async () => {
    expect(await namesIn()).toEqual([]);
    expect(await blobs.stat(box, 'a')).toBeUndefined();
    expect(await blobs.read(box, 'a')).toBeUndefined();
    await blobs.remove(box, 'a');
    expect(await blobs.listContainers()).not.toContain(box);
    await blobs.write(box, 'a', bytesOf('x'));
    expect(await blobs.listContainers()).toContain(box);
  });

  test('every call spells the ETag the same', async () => {
    const etag = await blobs.write(box, 'a', bytesOf('hello'));
    const info = await blobs.stat(box, 'a');
    expect(info).toEqual({ name: 'a', size: 5, etag, isAppendBlob: false, createdAt: expect.any(Number) });
    expect(Math.abs(Number(info?.createdAt) - Date.now())).toBeLessThan(600_000);
    expect((await blobs.list(box)).items).toEqual([info]);
    expect(await blobs.read(box, 'a')).toEqual({ bytes: bytesOf('hello'), etag });
  });

  test.each([
    ['hello', 1, 3, 'ell'],
    ['hello', 3, 100, 'lo'],
    ['hello', 5, 10, ''],
    ['hello', 9, 10, ''],
    ['hello', 0, 0, ''],
    ['', 0, 10, ''],
  ])('of "%s", offset %i and length %i give "%s"', async (content, offset, length, expected) => {
    const etag = await blobs.write(box, 'a', bytesOf(content));
    const read = await blobs.read(box, 'a', { range: { offset, length }, ifMatch: etag });
    expect(read).toEqual({ bytes: bytesOf(expected), etag });
  });

  test('a view into a larger buffer is stored as it was at the time', async () => {
    const buffer = noise(3_000_000);
    const expected = buffer.slice(1000, -1000);
    await blobs.write(box, 'a', buffer.subarray(1000, -1000));
    buffer.fill(0);
    expect(isSame((await blobs.read(box, 'a'))?.bytes, expected)).toBe(true);
  });

  test('conditions hold on reads and writes', async () => {
    const first = await blobs.write(box, 'a', bytesOf('1'), { ifAbsent: true });
    await expect(blobs.write(box, 'a', bytesOf('2'), { ifAbsent: true })).rejects.toThrow(ConflictError);
    const second = await blobs.write(box, 'a', bytesOf('2'), { ifMatch: first });
    await expect(blobs.write(box, 'a', bytesOf('3'), { ifMatch: first })).rejects.toThrow(ConflictError);
    await expect(blobs.read(box, 'a', { ifMatch: first })).rejects.toThrow(ConflictError);
    expect((await blobs.read(box, 'a'))?.bytes).toEqual(bytesOf('2'));

    await blobs.remove(box, 'a');
    expect(await blobs.read(box, 'a', { ifMatch: second })).toBeUndefined();
    await expect(blobs.write(box, 'a', bytesOf('4'), { ifMatch: second })).rejects.toThrow(ConflictError);
  });

  test('odd names are kept, and listed in order under their prefix', async () => {
    const names = ['a/100%.log', 'a/b c+d#e?f&g.log', "a/x='y'/é<1>.log", 'b/1e3'];
    for (const name of names.toReversed()) await blobs.write(box, name, bytesOf(name));
    await blobs.write(box, 'a/folder/', new Uint8Array());
    expect(await namesIn()).toEqual(names);
    expect(await namesIn('a/')).toEqual(names.slice(0, 3));
    for (const name of names) expect((await blobs.read(box, name))?.bytes).toEqual(bytesOf(name));
  });

  test('appending changes the size and the ETag, but not the creation time', async () => {
    await open().append(box, 'a', bytesOf('one'));
    const before = await blobs.stat(box, 'a');
    await open().append(box, 'a', bytesOf('two'));
    const [after] = (await blobs.list(box)).items;
    expect(after).toMatchObject({ size: 6, isAppendBlob: true, createdAt: before?.createdAt });
    expect(after.etag).not.toBe(before?.etag);
    expect((await blobs.read(box, 'a'))?.bytes).toEqual(bytesOf('onetwo'));
  });

  test('names that Azure refuses are refused', async () => {
    await expect(blobs.write('Upper', 'a', bytesOf(''))).rejects.toThrow(StorageLimitError);
    await expect(blobs.write(box, 'x'.repeat(1025), bytesOf(''))).rejects.toThrow(StorageLimitError);
  });
}
