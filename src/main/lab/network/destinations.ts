import { BlockList, isIPv6 } from 'node:net';
import { networkInterfaces } from 'node:os';
import { HOST_ALIAS } from '@shared/network/protocol';
import { isGuardedPort } from './guarded-ports';

export const LOOPBACK = '127.0.0.1';

export const hostAddress = (address: string): string =>
  address === HOST_ALIAS ? LOOPBACK : address;

const familyOf = (address: string) => (isIPv6(address) ? 'ipv6' : 'ipv4');

/** A block list matches every spelling of an address, the IPv4-mapped ones included. */
export function isLoopback(address: string): boolean {
  const list = new BlockList();
  list.addSubnet('127.0.0.0', 8);
  list.addSubnet('0.0.0.0', 8);
  list.addSubnet('::', 127, 'ipv6');
  return list.check(address, familyOf(address));
}

export function isTheLab(address: string, port: number): boolean {
  if (!isGuardedPort(port)) return false;
  const own = new BlockList();
  for (const each of Object.values(networkInterfaces()).flat())
    if (each) own.addAddress(each.address, familyOf(each.address));
  return isLoopback(address) || own.check(address, familyOf(address));
}
