import { entropy } from '@vm';
import { BindException, errnoText, SocketException } from '../exceptions';
import { networkPolicy } from './policy';

export const ephemeralPort = (): number => 32768 + ((entropy.nextInt() >>> 0) % 28000);

export function checkMayOpenSocket(): void {
  if (!networkPolicy().holdsInternet())
    throw new SocketException(`socket failed: ${errnoText('EACCES')}`);
}

/** Takes a port in a table of those that are bound, or any free one for 0. */
export function claimPort<Owner>(bound: Map<number, Owner>, wanted: number, owner: Owner): number {
  if (wanted > 0 && wanted < 1024) throw new BindException(`bind failed: ${errnoText('EACCES')}`);
  if (bound.has(wanted)) throw new BindException(`bind failed: ${errnoText('EADDRINUSE')}`);
  let port = wanted;
  while (port === 0 || bound.has(port)) port = ephemeralPort();
  bound.set(port, owner);
  return port;
}

/** How a socket waits: an interrupt does not end it, and a time-out of 0 is none. */
export const socketWait = (timeout: number) => ({
  timeoutMillis: timeout || Infinity,
  interruptible: false,
});
