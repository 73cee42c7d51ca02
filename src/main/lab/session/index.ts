export { openSession } from './openSession';
export type { SessionOptions } from './SessionFile';
export { SessionWriter } from './SessionWriter';
