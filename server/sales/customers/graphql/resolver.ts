import { Arg, Args, Ctx, FieldResolver, ID, Int, Mutation, Query, Resolver, Root } from 'type-graphql';
import { insuranceAge, nextAgeChangeDate } from '../../../../shared/age';
import type { LocalDate } from '../../../../shared/dates';
import {
  ActorType,
  Allow,
  type Context,
  loadActor,
  LocalDateScalar,
  orViolations,
  type Page,
  PageArgs,
} from '../../../platform';
import type { Customer } from '../entities';
import { createCustomer, findCustomer, listCustomers, updateCustomer } from '../service';
import { CustomerConnection, CustomerInput, CustomerPayload, CustomerType } from './types';

@Resolver(() => CustomerType)
export class CustomerResolver {
  @Allow('AGENT', 'ADMIN')
  @Query(() => CustomerConnection, {
    description: "The caller's customers in name order; for an admin, all.",
  })
  customers(
    @Ctx() ctx: Context,
    @Args(() => PageArgs) page: PageArgs,
    @Arg('search', () => String, {
      nullable: true,
      description: 'Part of a name, its 초성, or a phone number.',
    })
    search?: string,
  ): Promise<Page<Customer>> {
    return listCustomers(ctx, page, search);
  }

  @Allow('AGENT', 'ADMIN')
  @Query(() => CustomerType, { nullable: true, description: "Null if missing or another agent's." })
  customer(
    @Ctx() ctx: Context,
    @Arg('id', () => ID, { description: 'The customer.' }) id: string,
  ): Promise<Customer | undefined> {
    return findCustomer(ctx, id);
  }

  @Allow('AGENT', 'ADMIN')
  @Mutation(() => CustomerPayload, { description: "Adds a person to the caller's book." })
  createCustomer(
    @Ctx() ctx: Context,
    @Arg('input', () => CustomerInput, { description: 'The person.' }) input: CustomerInput,
  ): Promise<CustomerPayload> {
    return orViolations('customer', createCustomer(ctx, input));
  }

  @Allow('AGENT', 'ADMIN')
  @Mutation(() => CustomerPayload, {
    description: "Replaces a customer's details. Saved quotes and contracts keep what they were made with.",
  })
  updateCustomer(
    @Ctx() ctx: Context,
    @Arg('id', () => ID, { description: 'The customer.' }) id: string,
    @Arg('input', () => CustomerInput, { description: 'The new details.' }) input: CustomerInput,
  ): Promise<CustomerPayload> {
    return orViolations('customer', updateCustomer(ctx, id, input));
  }

  @FieldResolver(() => ActorType, { description: 'Whose book the customer is in.' })
  owner(@Ctx() ctx: Context, @Root() customer: Customer): Promise<ActorType> {
    return loadActor(ctx, customer.ownerId);
  }

  @FieldResolver(() => Int, { description: '보험나이 for a contract made today.' })
  insuranceAge(@Ctx() ctx: Context, @Root() customer: Customer): number {
    return insuranceAge(customer.birthDate, ctx.today);
  }

  @FieldResolver(() => LocalDateScalar, { description: '상령일: the next day on which the 보험나이 rises.' })
  nextAgeChangeDate(@Ctx() ctx: Context, @Root() customer: Customer): LocalDate {
    return nextAgeChangeDate(customer.birthDate, ctx.today);
  }
}
