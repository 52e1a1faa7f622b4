import { z } from '@hono/zod-openapi';
import type { ArchiveReader } from '@logfold/archive';
import type { Pipeline } from '@logfold/pipeline';
import type { Answer, Delivery, Format } from './answer.ts';

export interface Services {
  pipeline: Pipeline;
  /** Absent when the archive is off. */
  archive?: ArchiveReader;
}

/** A request that passed its route's schemas. */
export interface Call<Path = unknown, Query = unknown, Body = unknown> extends Services, Delivery {
  path: Path;
  query: Query;
  body: Body;
  /** Skips `compute` if this request was answered before from the same version of the data. */
  cached(version: string, compute: () => Promise<Answer>): Promise<Answer>;
}

/** One declaration serves routing, validation and the OpenAPI document. */
export interface Route<
  Path extends z.ZodObject = z.ZodObject,
  Query extends z.ZodObject = z.ZodObject,
  Body extends z.ZodObject = z.ZodObject,
> {
  id: string;
  method: 'get' | 'post' | 'put' | 'delete';
  /** Below the app's base, with parameters in braces. */
  url: string;
  summary: string;
  path?: Path;
  query?: Query;
  body?: Body;
  /** 200 unless given. */
  status?: 202;
  /** Of the JSON answer. */
  answer?: z.ZodType;
  /** The first is the default. With more than one, the route takes `format`. Only JSON unless given. */
  formats?: [Format, ...Format[]];
  handle(call: Call<z.output<Path>, z.output<Query>, z.output<Body>>): Promise<Answer>;
}

/** Routes under one base path, and so behind one key. */
export interface RouteGroup {
  name: string;
  base: string;
  routes: Route[];
}

export function defineRoute<Path extends z.ZodObject, Query extends z.ZodObject, Body extends z.ZodObject>(
  route: Route<Path, Query, Body>,
): Route {
  const { formats = [], query } = route;
  const format = z.enum(formats).optional().describe('Overrides the Accept header.');
  return { ...route, query: z.strictObject({ ...query?.shape, ...(formats.length > 1 && { format }) }) };
}
