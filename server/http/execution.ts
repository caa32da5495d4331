import {
  defaultFieldResolver,
  getNamedType,
  GraphQLError,
  type GraphQLField,
  type GraphQLFieldResolver,
  type GraphQLResolveInfo,
  type GraphQLSchema,
  isLeafType,
  isObjectType,
  locatedError,
  responsePathAsArray,
  TypeNameMetaFieldDef,
} from 'graphql';
import { chunksOf } from '../../shared/collections';
import { type Context, LIMITS } from '../platform';
import type { Pace } from '../platform/requests/pace';
import { Queue } from '../platform/requests/queue';
import { limitExceeded } from './document-shape';

const ITEMS_PER_TURN = 50;
/** Quotes, a colon, a comma and a short value. */
const BYTES_PER_FIELD = 8;

const ANSWERED = new GraphQLError('The reply has been sent.', { path: [] });

/** One request as it runs: how much it has answered, and whether it must stop. */
class Execution {
  /** Leaves a connection for other callers, who would otherwise queue behind all of this request's statements. */
  readonly reads = new Queue({ width: 2, length: Infinity });
  /** Every field that is left fails with this one error, which already has its path. */
  private stoppedBy?: GraphQLError;
  private replyBytes = 0;

  constructor(readonly pace: Pace) {}

  /** One failed field can settle the reply while others are still at work. Returns what had stopped it, if anything. */
  end(): GraphQLError | undefined {
    const { stoppedBy } = this;
    this.stoppedBy = ANSWERED;
    return stoppedBy;
  }

  count(bytes: number, { path, fieldNodes }: GraphQLResolveInfo): void {
    this.replyBytes += bytes;
    if (this.replyBytes > LIMITS.replyBytes)
      this.stoppedBy ??= locatedError(limitExceeded('replyBytes'), fieldNodes, responsePathAsArray(path));
    if (this.stoppedBy) throw this.stoppedBy;
  }

  async turn({ path, fieldNodes }: GraphQLResolveInfo): Promise<void> {
    try {
      await this.pace.turn();
    } catch (error) {
      this.stoppedBy ??= locatedError(error, fieldNodes, responsePathAsArray(path));
    }
    if (this.stoppedBy) throw this.stoppedBy;
  }

  /** Counts a resolver's text, and hands over a long list a few items at a time. */
  deliver(value: unknown, info: GraphQLResolveInfo): unknown {
    if (typeof value === 'string') this.count(Buffer.byteLength(value), info);
    if (value instanceof Promise) return value.then((settled) => this.deliver(settled, info));
    if (!Array.isArray(value)) return value;
    if (isLeafType(getNamedType(info.returnType))) return value.map((item) => this.deliver(item, info));
    if (value.length <= ITEMS_PER_TURN) return value;
    return chunksOf<unknown>(value, ITEMS_PER_TURN).flatMap((items) => {
      const turn = this.turn(info);
      return items.map((item) => turn.then(() => item));
    });
  }
}

const executions = new WeakMap<Context, Execution>();

export function beginExecution(ctx: Context): Pick<Execution, 'end'> {
  const execution = new Execution(ctx.pace);
  executions.set(ctx, execution);
  return execution;
}

type Field = GraphQLField<unknown, Context>;
type Resolver = GraphQLFieldResolver<unknown, Context>;

/** The introspection fields belong to graphql-js, and are shared by every schema of the process. */
const metered = new WeakSet<Field>();

function meter(field: Field, isRoot: boolean): void {
  if (metered.has(field)) return;
  metered.add(field);
  const resolve: Resolver = field.resolve ?? defaultFieldResolver;
  const reads = isRoot || field.name === 'totalCount' || field.args.some(({ name }) => name === 'first');
  // `breakEvenMonth` is the one plain value that takes a pass over a contract's life.
  const mayPause = !isLeafType(getNamedType(field.type)) || field.name === 'breakEvenMonth';

  field.resolve = (source, args, ctx, info) => {
    const execution = executions.get(ctx);
    if (!execution) return resolve(source, args, ctx, info);
    try {
      execution.count(String(info.path.key).length + BYTES_PER_FIELD, info);
      if (!reads && !(mayPause && execution.pace.isSpent()))
        return execution.deliver(resolve(source, args, ctx, info), info);
    } catch (error) {
      // Thrown in a list, it would make graphql-js abandon the items before it, whose own failures then end the process.
      return Promise.reject(error);
    }
    const resolveInTurn = async (): Promise<unknown> => {
      await execution.turn(info);
      return resolve(source, args, ctx, info);
    };
    return execution.deliver(reads ? execution.reads.run(resolveInTurn) : resolveInTurn(), info);
  };
}

/** Makes every field give way to other callers, count towards the reply's limit, and stop when its client has left. */
export function meterFields(schema: GraphQLSchema): void {
  meter(TypeNameMetaFieldDef, false);
  for (const type of Object.values(schema.getTypeMap()).filter(isObjectType)) {
    const isRoot = type === schema.getQueryType() || type === schema.getMutationType();
    for (const field of Object.values(type.getFields())) meter(field, isRoot);
  }
}
