/** The exceptions that a reply can carry, by the codes that stand for them in a parcel. */
import {
  IllegalArgumentException,
  IllegalStateException,
  NullPointerException,
  RuntimeException,
  SecurityException,
  UnsupportedOperationException,
} from '@java/lang/exceptions';
import type { Throwable } from '@java/lang/Throwable';
import { BadParcelableException } from '../exceptions';

const CARRIED = new Map<number, new (message: string | null) => Throwable>([
  [-1, SecurityException],
  [-2, BadParcelableException],
  [-3, IllegalArgumentException],
  [-4, NullPointerException],
  [-5, IllegalStateException],
  [-7, UnsupportedOperationException],
]);

/** 0 for an exception that cannot cross between processes. */
export function exceptionCode(thrown: Throwable): number {
  return [...CARRIED].find(([, type]) => thrown instanceof type)?.[0] ?? 0;
}

export function exceptionOf(code: number, message: string | null): Throwable {
  const Carried = CARRIED.get(code);
  return Carried
    ? new Carried(message)
    : new RuntimeException(`Unknown exception code: ${code} msg ${message}`);
}
