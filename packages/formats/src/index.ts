export { Interner, valueAt } from './interner.ts';
export * from './record.ts';
export * from './types.ts';
