export { graphql } from '@shared/generated';
export { messageOf, request } from './client';
export * from './queries';
export { useMutation } from './use-mutation';
