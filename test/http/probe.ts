import 'reflect-metadata';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { Arg, Ctx, Field, InputType, Int, Mutation, ObjectType, Query, Resolver, Root } from 'type-graphql';
import {
  Allow,
  badInput,
  type Context,
  COST,
  defineLoader,
  type Feature,
  FileInput,
  LocalDateScalar,
  OneOf,
  RateScalar,
  sendFile,
  WonScalar,
} from '../../server/platform';

/** Lets a test see what ran, and hold a request open. */
export const probe = { runs: 0, hold: async () => {}, batches: [] as number[] };

const loadDouble = defineLoader(async (_ctx, values: number[]) => {
  probe.batches.push(values.length);
  await nextTurn();
  return new Map(values.map((value) => [value, 2 * value]));
});

@InputType()
@OneOf()
class ProbeInput {
  @Field(() => WonScalar, { nullable: true }) won?: string;
  @Field(() => RateScalar, { nullable: true }) rate?: string;
  @Field(() => LocalDateScalar, { nullable: true }) date?: string;
}

@ObjectType()
class ProbeNode {
  @Field(() => Int) value!: number;

  @Field(() => Int)
  double(@Ctx() ctx: Context, @Root() { value }: ProbeNode) {
    return loadDouble(ctx, value);
  }

  @Field(() => Int, { nullable: true })
  refused(): never {
    throw badInput('읽을 수 없습니다.');
  }

  @Field(() => [ProbeNode])
  rows(@Arg('months', () => [Int], { nullable: true }) months: number[] = [1]) {
    return months.map((value) => ({ value }));
  }
}

@Resolver()
class ProbeResolver {
  @Allow('AGENT')
  @Query(() => ProbeNode, { complexity: COST.quote })
  async probe() {
    probe.runs += 1;
    await probe.hold();
    return { value: 1 };
  }

  @Allow('AGENT')
  @Query(() => String)
  echo(@Arg('input', () => ProbeInput) input: ProbeInput) {
    return Object.values(input).join('');
  }

  @Allow('AGENT')
  @Query(() => String)
  text(@Arg('length', () => Int) length: number) {
    return 'x'.repeat(length);
  }

  @Allow('AGENT')
  @Query(() => String)
  fault(@Ctx() ctx: Context) {
    return ctx.db.query("SELECT secret_column FROM users WHERE name = '홍길동'");
  }

  @Allow('AGENT')
  @Mutation(() => Int)
  upload(@Arg('file', () => FileInput) file: FileInput) {
    return file.content.length;
  }
}

export const probeFeature: Feature = {
  resolvers: [ProbeResolver],
  routes: [
    {
      path: '/probe/:name',
      allow: ['AGENT'],
      handle: async (_ctx, request, response) =>
        sendFile(response, { name: request.params.name ?? '', content: Buffer.from('x') }),
    },
  ],
};
