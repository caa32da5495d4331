export * from './cli';
export * from './client';
export * from './database';
export * from './server';
