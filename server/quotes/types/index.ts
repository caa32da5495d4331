export * from './illustration';
export * from './quote';
export * from './saved-quote';
export * from './terms';
