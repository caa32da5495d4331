import type { Request, Response } from 'express';
import type { ClassType } from 'type-graphql';
import type { Grant } from '../context/caller';
import type { App, Context, Listener } from '../context/context';

/** A GET route beside the GraphQL API, for files. Every change goes through GraphQL. */
export interface Route {
  path: string;
  allow: readonly Grant[];
  handle(ctx: Context, request: Request<Record<string, string>>, response: Response): Promise<void>;
}

/** Runs at start and then `everyMs` after each run, in one server process at a time. */
export interface Job {
  name: string;
  everyMs: number;
  /** Asked before the lease is taken, so that a job polled often writes nothing while idle. */
  isDue?(ctx: Context): Promise<boolean>;
  /** `stop` is aborted at shutdown or when the lease is lost: check it between batches. */
  run(ctx: Context, stop: AbortSignal): Promise<unknown>;
}

/** The default export of a feature's feature.ts. server/features.ts lists them all. */
export interface Feature {
  entities?: ClassType[];
  resolvers?: ClassType[];
  routes?: Route[];
  listeners?: Listener[];
  jobs?: Job[];
  /** Runs after the migrations at every start, maybe in two processes at once. */
  prepare?(ctx: Context): Promise<void>;
  close?(app: App): Promise<void>;
}
