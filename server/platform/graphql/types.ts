import { ArgsType, type ClassType, Field, InputType, Int, ObjectType, Root } from 'type-graphql';
import type { SalesChannel } from '../../../shared/names';
import { RULE_CODES, type RuleCode, type Violation } from '../../../shared/violations';
import { LIMITS } from '../requests/limits';
import type { Page, PageRequest } from '../requests/paging';
import { defineEnum } from './decorators';
import { Base64Scalar } from './scalars';

const RuleCodeEnum = defineEnum('RuleCode', 'Why a request was refused.', RULE_CODES);

export const SalesChannelEnum = defineEnum<SalesChannel>('SalesChannel', 'The way a contract is sold.', {
  FACE_TO_FACE: '대면: by an agent in person.',
  ONLINE: '온라인: direct, over the internet.',
  BANCASSURANCE: '방카슈랑스: at a bank.',
});

@ObjectType('Violation', { description: 'A broken business rule.' })
export class ViolationType implements Violation {
  @Field(() => RuleCodeEnum, { description: 'The kind of rule.' })
  code!: RuleCode;

  @Field(() => String, { description: 'Korean, for the agent: what is wrong and what would be accepted.' })
  message!: string;

  @Field(() => String, {
    nullable: true,
    description:
      'The clause of the product\'s 사업방법서, such as "10.가.(2)", where the rule is a filed one.',
  })
  clause?: string;

  @Field(() => String, { nullable: true, description: 'Path of the input field at fault.' })
  field?: string;
}

/** Extend this for any result that can be refused. */
@ObjectType({ description: 'The outcome of a request that returns nothing else.' })
export class Payload {
  @Field(() => [ViolationType], { description: 'Every rule that the request breaks. Empty on success.' })
  violations!: Violation[];
}

@InputType({ description: 'An uploaded file. Send it in a variable.' })
export class FileInput {
  @Field(() => String, { description: 'The file name, with its extension.' })
  name!: string;

  @Field(() => Base64Scalar, { description: 'The bytes of the file.' })
  content!: Buffer;
}

@ArgsType()
export class PageArgs implements PageRequest {
  @Field(() => Int, {
    nullable: true,
    description: `How many to return: ${LIMITS.defaultPageSize} by default, ${LIMITS.pageSize} at most.`,
  })
  first?: number;

  @Field(() => String, { nullable: true, description: 'The `endCursor` of the page before.' })
  after?: string;
}

@ObjectType({ description: 'Where a page stands in its list.' })
class PageInfo {
  @Field(() => Boolean, { description: 'Whether more follow.' })
  hasNextPage!: boolean;

  @Field(() => String, {
    nullable: true,
    description: 'Pass as `after` for the next page. Null on an empty page.',
  })
  endCursor?: string;
}

/** The type `${name}Connection`, for a resolver that returns a `Page`. Call it once for each name. */
export function connectionOf(name: string, node: () => ClassType): ClassType {
  @ObjectType(`${name}Connection`, { description: `One page of a list of ${name}.` })
  class Connection {
    @Field(() => [node()], { description: 'The items of this page.' })
    nodes!: unknown[];

    @Field(() => PageInfo, { description: 'How to get the next page.' })
    pageInfo!: PageInfo;

    @Field(() => Int, { description: 'How many items the whole list has, over all pages.' })
    totalCount(@Root() page: Page<unknown>): Promise<number> {
      return page.count();
    }
  }
  return Connection;
}
