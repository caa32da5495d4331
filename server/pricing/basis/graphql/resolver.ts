import { Arg, Args, Ctx, FieldResolver, Int, Mutation, Query, Resolver, Root } from 'type-graphql';
import type { LocalDate } from '../../../../shared/dates';
import {
  ActorType,
  Allow,
  type Context,
  COST,
  loadActor,
  LocalDateScalar,
  orViolations,
  type Page,
  PageArgs,
  payloadOf,
} from '../../../platform';
import { type BasisChange, changesBetween } from '../changes';
import type { BasisVersion } from '../entities';
import { exportUrlOf } from '../routes';
import { basisByVersion, currentBasis } from '../service';
import {
  activateBasis,
  findBasisVersion,
  importBasis,
  lastActivationOf,
  listBasisVersions,
} from '../versions';
import {
  BasisChangeType,
  BasisPayload,
  BasisVersionConnection,
  BasisVersionType,
  ImportBasisInput,
  ImportBasisPayload,
} from './types';

@Resolver(() => BasisVersionType)
export class BasisResolver {
  @Allow('ADMIN')
  @Query(() => BasisVersionConnection, { description: 'Every version of the basis, newest first.' })
  basisVersions(@Ctx() ctx: Context, @Args(() => PageArgs) page: PageArgs): Promise<Page<BasisVersion>> {
    return listBasisVersions(ctx, page);
  }

  @Allow('ADMIN')
  @Query(() => BasisVersionType, { nullable: true, description: 'One version of the basis.' })
  async basisVersion(
    @Ctx() ctx: Context,
    @Arg('version', () => Int, { nullable: true, description: 'Default: the active one.' }) version?: number,
  ): Promise<BasisVersion | null> {
    return findBasisVersion(ctx, version ?? (await currentBasis(ctx)).version);
  }

  @Allow('ADMIN')
  @Mutation(() => ImportBasisPayload, {
    description: 'Checks a basis and stores it as a new version, which prices nothing until it is activated.',
    complexity: COST.heavy,
  })
  importBasis(
    @Ctx() ctx: Context,
    @Arg('input', () => ImportBasisInput, { description: 'The basis.' }) { file, note }: ImportBasisInput,
  ): Promise<ImportBasisPayload> {
    return payloadOf(importBasis(ctx, file.content, note ?? file.name));
  }

  @Allow('ADMIN')
  @Mutation(() => BasisPayload, {
    description: 'Prices new quotes on this version from now on. Saved quotes and contracts keep theirs.',
  })
  activateBasis(
    @Ctx() ctx: Context,
    @Arg('version', () => Int, { description: 'Any stored version, an earlier one too.' }) version: number,
  ): Promise<BasisPayload> {
    return orViolations('basisVersion', activateBasis(ctx, version));
  }

  @FieldResolver(() => Boolean, { description: 'Whether new quotes are priced on it.' })
  async isActive(@Ctx() ctx: Context, @Root() { version }: BasisVersion): Promise<boolean> {
    return (await currentBasis(ctx)).version === version;
  }

  @FieldResolver(() => LocalDateScalar, {
    nullable: true,
    description: 'When it was last activated, if ever.',
  })
  activatedOn(@Ctx() ctx: Context, @Root() { version }: BasisVersion): Promise<LocalDate | undefined> {
    return lastActivationOf(ctx, version);
  }

  @FieldResolver(() => ActorType, { description: 'Who stored it.' })
  importedBy(@Ctx() ctx: Context, @Root() { importedById }: BasisVersion): Promise<ActorType> {
    return loadActor(ctx, importedById);
  }

  @FieldResolver(() => String, {
    description: 'Path of its JSON file; it needs the same credentials as the API.',
  })
  exportUrl(@Root() { version }: BasisVersion): string {
    return exportUrlOf(version);
  }

  @FieldResolver(() => [BasisChangeType], { description: 'How it differs from the active basis.' })
  async changes(@Ctx() ctx: Context, @Root() { version }: BasisVersion): Promise<BasisChange[]> {
    return changesBetween((await currentBasis(ctx)).basis, await basisByVersion(ctx, version));
  }
}
