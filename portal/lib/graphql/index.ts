export { graphql } from '@shared/generated';
export { ApiError, messageOf, request } from './client';
export * from './queries';
export { useMutation } from './use-mutation';
