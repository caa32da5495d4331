import { Field, ID, ObjectType } from 'type-graphql';
import { indexBy } from '../../../shared/collections';
import { type Role, ROLES } from '../context/caller';
import { type Context, defineLoader } from '../context/context';
import { rawQuery } from '../database/queries';
import { defineEnum } from './decorators';

export const RoleEnum = defineEnum('Role', 'What kind of caller this is.', ROLES);

@ObjectType('Actor', {
  description: 'The user, partner or system that owns a record or did something to it.',
})
export class ActorType {
  @Field(() => ID, { description: 'The id of the user.' })
  id!: string;

  @Field(() => String, { description: 'The name to show.' })
  name!: string;

  @Field(() => RoleEnum, { description: 'The role that the user has now.' })
  role!: Role;
}

const findActor = defineLoader(async (ctx, ids: string[]) => {
  const actors = await rawQuery<ActorType>(ctx.db, 'SELECT id, name, role FROM users WHERE id IN (:...ids)', {
    ids,
  });
  return indexBy(actors, ({ id }) => id);
});

/** Whoever a stored `ctx.caller.id` stands for. Users are never deleted. */
export async function loadActor(ctx: Context, id: string): Promise<ActorType> {
  const actor = await findActor(ctx, id);
  if (!actor) throw new Error(`No user has the id ${id}.`);
  return actor;
}
