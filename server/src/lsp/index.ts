/** The language server. It alone knows the protocol, and must not know how a mistake is found. */
export { startServer } from './server';
