export interface Visitor {
  client: string;
  agent: string;
  /** What Application Insights makes of the agent. */
  device: { browser: string; os: string } | { robot: string };
  country: string;
  city: string;
}

/** One made-up request, before it is written in any format. */
export interface Hit {
  /** Epoch milliseconds, in whole seconds. */
  time: number;
  visitor: Visitor;
  method: string;
  path: string;
  /** Empty if there is none, as is `referrer`. */
  query: string;
  referrer: string;
  status: number;
  bytes: number;
  /** Whole milliseconds. */
  durationMs: number;
  /** How many requests a sampled record stands for. Only Application Insights records it. */
  weight: number;
}

export const PLACES = [
  ['United States', 'New York'],
  ['Germany', 'Berlin'],
  ['United Kingdom', 'London'],
  ['United States', 'Seattle'],
  ['France', 'Paris'],
  ['Netherlands', 'Amsterdam'],
  ['Germany', 'München'],
  ['India', 'Bengaluru'],
  ['Canada', 'Toronto'],
  ['Brazil', 'São Paulo'],
  ['Japan', 'Tokyo'],
  ['Norway', 'Tromsø'],
  ['Australia', 'Sydney'],
  ['Poland', 'Kraków'],
].map(([country, city]) => ({ country, city }));
