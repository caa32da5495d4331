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
  Kind,
  locatedError,
  responsePathAsArray,
  type SelectionNode,
  TypeNameMetaFieldDef,
} from 'graphql';
import { chunksOf } from '../../shared/collections';
import { type Context, LIMITS } from '../platform';
import type { Pace } from '../platform/requests/pace';
import { Queue } from '../platform/requests/queue';
import { limitExceeded } from './document-shape';

const ITEMS_PER_TURN = 50;
const FIELDS_PER_TURN = 1_000;
/** Fields that wait for one look-up all resume at once, and each holds memory until then. */
const MOST_PENDING = 3_000;
/** What an error holds in memory, which is far more than it adds to the reply. */
const BYTES_PER_ERROR = 2_048;
/** Quotes, a colon, a comma and a short value. */
const BYTES_PER_FIELD = 8;

const ANSWERED = new GraphQLError('The reply has been sent.', { path: [] });

function countFields(nodes: readonly SelectionNode[], info: GraphQLResolveInfo): number {
  return nodes.reduce((count, node) => {
    const parent = node.kind === Kind.FRAGMENT_SPREAD ? info.fragments[node.name.value] : node;
    return count + 1 + countFields(parent?.selectionSet?.selections ?? [], info);
  }, 0);
}

/** One request as it runs: how much it has answered, and whether it must stop. */
class Execution {
  /** Leaves a connection for other callers, who would otherwise queue behind all of this request's statements. */
  private readonly reads = new Queue({ width: 2, length: Infinity });
  /** Every field that is left fails with this one error, which already has its path. */
  private stoppedBy?: GraphQLError;
  private replyBytes = 0;
  /** Resolvers that have not settled, and the parts of lists that wait for there to be fewer. */
  private pending = 0;
  private readonly heldBack: (() => void)[] = [];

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

  /** Begins only when what is under way has been answered, or every half-built quote would be held at once. */
  read(resolveInTurn: () => Promise<unknown>): Promise<unknown> {
    return this.reads.run(() =>
      new Promise<void>((resolve) => this.pace.whenIdle(resolve)).then(resolveInTurn),
    );
  }

  /** Placing an error reads the document up to its field, so errors take turns too. */
  async fail(error: unknown, info: GraphQLResolveInfo): Promise<never> {
    if (error === this.stoppedBy) throw error;
    // A fault is still logged when its client has left.
    await this.pace.turn().catch(() => undefined);
    this.count(BYTES_PER_ERROR, info);
    throw locatedError(error, info.fieldNodes, responsePathAsArray(info.path));
  }

  /** Counts a resolver's text, and hands over a long list a few items at a time. */
  deliver(value: unknown, info: GraphQLResolveInfo): unknown {
    if (typeof value === 'string') this.count(Buffer.byteLength(value), info);
    if (value instanceof Promise) return this.deliverLater(value, info);
    if (!Array.isArray(value)) return value;
    if (isLeafType(getNamedType(info.returnType))) return value.map((item) => this.deliver(item, info));
    if (value.length <= 1) return value;
    const size = Math.min(ITEMS_PER_TURN, Math.ceil(FIELDS_PER_TURN / countFields(info.fieldNodes, info)));
    if (value.length <= size) return value;
    return chunksOf<unknown>(value, size).flatMap((items) => {
      const turn = this.turnWithRoom(info);
      return items.map((item) => turn.then(() => item));
    });
  }

  private deliverLater(promise: Promise<unknown>, info: GraphQLResolveInfo): Promise<unknown> {
    this.pending += 1;
    return promise.then(
      (value) => {
        this.release(1);
        return this.deliver(value, info);
      },
      (error: unknown) => {
        this.release(1);
        return this.fail(error, info);
      },
    );
  }

  private async turnWithRoom(info: GraphQLResolveInfo): Promise<void> {
    try {
      await this.turn(info);
      while (this.pending >= MOST_PENDING) {
        await new Promise<void>((resolve) => this.heldBack.push(resolve));
        await this.turn(info);
      }
    } finally {
      // These items may leave nothing pending, and then nothing else would wake the next.
      this.release(0);
    }
  }

  private release(settled: number): void {
    this.pending -= settled;
    if (this.pending < MOST_PENDING) this.heldBack.shift()?.();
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
      return execution.fail(error, info);
    }
    const resolveInTurn = async (): Promise<unknown> => {
      await execution.turn(info);
      return resolve(source, args, ctx, info);
    };
    return execution.deliver(reads ? execution.read(resolveInTurn) : resolveInTurn(), info);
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
