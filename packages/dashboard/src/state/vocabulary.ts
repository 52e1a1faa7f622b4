/** What the API's kinds and dimensions are called on the page. */

export const KINDS = {
  request: { plural: 'Requests', name: 'Route' },
  dependency: { plural: 'Dependencies', name: 'Dependency' },
  exception: { plural: 'Exceptions', name: 'Type' },
  event: { plural: 'Events', name: 'Event' },
  pageView: { plural: 'Page views', name: 'Page' },
  trace: { plural: 'Traces', name: 'Severity' },
  availability: { plural: 'Availability tests', name: 'Test' },
};
export type Kind = keyof typeof KINDS;

export const DIMENSIONS = {
  path: { singular: 'Path', plural: 'Paths' },
  name: { singular: 'Route', plural: 'Routes' },
  client: { singular: 'Client', plural: 'Clients' },
  status: { singular: 'Status', plural: 'Statuses' },
  method: { singular: 'Method', plural: 'Methods' },
  host: { singular: 'Host', plural: 'Hosts' },
  referrer: { singular: 'Referrer', plural: 'Referrers' },
  browser: { singular: 'Browser', plural: 'Browsers' },
  os: { singular: 'System', plural: 'Systems' },
  bot: { singular: 'Bot', plural: 'Bots' },
  country: { singular: 'Country', plural: 'Countries' },
  city: { singular: 'City', plural: 'Cities' },
};
export type Dimension = keyof typeof DIMENSIONS;

export function dimensionLabel(dimension: Dimension, kind: Kind): string {
  return dimension === 'name' ? KINDS[kind].name : DIMENSIONS[dimension].singular;
}

export function keysOf<T extends object>(table: T): (keyof T)[] {
  return Object.keys(table) as (keyof T)[];
}
