export type Level = 'information' | 'warning' | 'error';
export type Log = (level: Level, message: string) => void;

/** A function's trigger, as the library registers it. Which fields are set depends on `type`. */
export interface Trigger {
  type: string;
  connection?: string;
  path: string;
  queueName: string;
  schedule: string;
  route?: string;
  methods: string[];
  authLevel: string;
}

export interface FunctionInfo {
  name: string;
  trigger: Trigger;
}

/** What the real host would send to its worker: the trigger's data and metadata, as typed data. */
export interface Invocation {
  functionName: string;
  data: object;
  triggerMetadata?: Record<string, object>;
}

export interface HttpOutput {
  statusCode: string;
  headers: Record<string, string>;
  body?: { bytes?: ArrayBuffer };
}

export type Invoke = (invocation: Invocation) => Promise<HttpOutput | undefined>;

/** What a background trigger works with. */
export interface TriggerContext {
  invoke: Invoke;
  log: Log;
  /** Aborted when the host stops. */
  signal: AbortSignal;
}

export type WorkerMessage =
  | { type: 'ready'; functions: FunctionInfo[] }
  | { type: 'loadFailed'; error: string }
  | { type: 'log'; level: Level; message: string }
  | { type: 'sent'; queue: string }
  | { type: 'begun'; id: number }
  | { type: 'done'; id: number; http?: HttpOutput; error?: string };
