/** What `createChecker` gives to other programs. It must not know how a mistake is found. */
export { createChecker } from './create-checker';
export type * from './types';
