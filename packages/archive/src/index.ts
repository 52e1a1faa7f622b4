export { createArchiver } from './archiver.ts';
export { drawSchema } from './draw-schema.ts';
export { createArchiveReader } from './reader.ts';
export * from './types.ts';
