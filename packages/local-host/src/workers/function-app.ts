// Stands in for `@azure/functions-core`, the module through which Azure's Node worker drives the library.
import { randomUUID } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import Module from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { FunctionInfo, HttpOutput, Invoke, Log, Trigger } from '../types.ts';

interface Metadata {
  name: string;
  bindings: Record<string, Trigger>;
}

interface ProgrammingModel {
  getInvocationModel(context: object): {
    getArguments(): Promise<{ context: unknown; inputs: unknown[] }>;
    invokeFunction(context: unknown, inputs: unknown[], handler: unknown): Promise<unknown>;
    getResponse(context: unknown, result: unknown): Promise<{ returnValue?: { http?: HttpOutput } }>;
  };
}

export interface FunctionApp {
  functions: FunctionInfo[];
  invoke: Invoke;
}

function provideModule(name: string, exports: object): void {
  const { require } = Module.prototype;
  Module.prototype.require = function (this: Module, id: string) {
    return id === name ? exports : require.call(this, id);
  };
}

function findTrigger({ bindings }: Metadata): [string, Trigger] {
  return Object.entries(bindings).find(([, { type }]) => type.endsWith('Trigger')) as [string, Trigger];
}

export async function loadFunctionApp(appFolder: string, log: Log): Promise<FunctionApp> {
  const registered = new Map<string, { metadata: Metadata; handler: unknown }>();
  const logFromLibrary = (level: string, _category: string, message: string): void => {
    if (level === 'error' || level === 'critical') log('error', message);
    else if (level === 'warning' || level === 'information') log(level, message);
  };
  let model: ProgrammingModel;
  provideModule('@azure/functions-core', {
    log: logFromLibrary,
    setProgrammingModel(given: ProgrammingModel): void {
      model = given;
    },
    registerFunction(metadata: Metadata, handler: unknown): void {
      registered.set(metadata.name, { metadata, handler });
    },
  });

  const { main } = JSON.parse(await readFile(join(appFolder, 'package.json'), 'utf8'));
  await import(pathToFileURL(join(appFolder, main)).href);

  return {
    functions: [...registered].map(([name, { metadata }]) => ({ name, trigger: findTrigger(metadata)[1] })),

    async invoke({ functionName, data, triggerMetadata }) {
      const target = registered.get(functionName);
      if (!target) throw new Error(`The app has no function ${functionName}.`);
      const { metadata, handler } = target;
      const request = { inputData: [{ name: findTrigger(metadata)[0], data }], triggerMetadata };
      const invocation = model.getInvocationModel({
        invocationId: randomUUID(),
        metadata,
        request,
        log: logFromLibrary,
      });
      const { context, inputs } = await invocation.getArguments();
      const result = await invocation.invokeFunction(context, inputs, handler);
      return (await invocation.getResponse(context, result)).returnValue?.http;
    },
  };
}
