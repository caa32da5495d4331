export { isClosedByCalendar } from './calendar';
export * from './closes';
export * from './index-rate';
export * from './transfer';
