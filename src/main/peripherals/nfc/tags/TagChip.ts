import type { Exchange, TagIdentity } from '@shared/nfc/tag';

/** A tag's silicon: its memory, and the commands that it answers. */
export interface TagChip {
  readonly identity: TagIdentity;
  readonly memory: Uint8Array;
  /** The bytes in a page or a block, which is how a peripheral file addresses the memory. */
  readonly blockSize: number;
  /** Null is a NAK, or no answer. */
  answer(command: Uint8Array): Uint8Array | null;
  /** The field went away: what was selected or authenticated no longer is. */
  reset(): void;
  /** Makes it read-only, on a chip where only its issuer can. */
  protect?(): void;
}

export const ACK = Uint8Array.of(0x0a);

export const xor = (bytes: Uint8Array): number => bytes.reduce((sum, byte) => sum ^ byte, 0);

/** Runs an exchange with no radio between. */
export function runOn<Result>(chip: TagChip, exchange: Exchange<Result>): Result {
  let step = exchange.next(null);
  while (!step.done) step = exchange.next(chip.answer(step.value));
  chip.reset();
  return step.value;
}
