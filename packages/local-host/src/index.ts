export { type Host, startHost } from './host.ts';
