import type { ContractStatus } from '../../../shared/contract-status';
import type { Contract } from './entities';

/** Each carries the contract as it is after the change. */
declare module '../../platform/context/events' {
  interface DomainEvents {
    /** A corrected application is submitted again. */
    'contract.submitted': { contract: Contract };
    'contract.approved': { contract: Contract };
    'contract.rejected': { contract: Contract; reason: string };
    'contract.returned': { contract: Contract; reason: string };
    'contract.withdrawn': { contract: Contract };
    /** Of an issued contract only. */
    'contract.statusChanged': { contract: Contract; previous: ContractStatus };
  }
}
