/** The kinds of value that every bus's part of a peripheral file shares. */
import { z } from 'zod';

const hexDigits = z
  .string('Expected hex digits in quotes, such as "0a ff"')
  .transform((text) => text.replace(/0x|[\s:,-]/gi, ''))
  .pipe(z.string().regex(/^([0-9a-f]{2})*$/i, 'Expected pairs of hex digits, such as "0a ff"'));

/** Text, which is sent as UTF-8, or `{ hex: "0a ff" }`. */
export const bytesValue = z
  .union(
    [z.string(), z.strictObject({ hex: hexDigits })],
    'Expected text in quotes, or bytes as { hex: "0a ff" }',
  )
  .transform((value) =>
    Uint8Array.from(typeof value === 'string' ? Buffer.from(value) : Buffer.from(value.hex, 'hex')),
  );

export const millisValue = z.number().min(0).max(86_400_000);
