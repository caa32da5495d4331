export * from './illustration-types';
export * from './quote-types';
export * from './saved-quote-types';
export * from './terms-types';
