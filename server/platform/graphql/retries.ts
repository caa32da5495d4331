import { Arg, Field, InputType } from 'type-graphql';

const KEY = {
  nullable: true,
  description:
    'Makes it safe to retry: a repeat returns the first result, and with other content it is refused.',
};

/** Extend this for the input of a mutation that passes its key to `idempotent`. */
@InputType()
export class RetriableInput {
  @Field(() => String, KEY)
  idempotencyKey?: string;
}

/** The same key, for an input that extends something else. */
export function IdempotencyKeyField(): PropertyDecorator {
  return Field(() => String, KEY);
}

/** The same key, for a mutation that has no input type. */
export function IdempotencyKeyArg(): ReturnType<typeof Arg> {
  return Arg('idempotencyKey', () => String, KEY);
}
