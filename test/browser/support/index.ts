export * from './ime';
export * from './page';
export * from './portal';
