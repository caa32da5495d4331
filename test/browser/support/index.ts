export * from './ime';
export * from './page';
export * from './portal';
export * from './quote-form';
