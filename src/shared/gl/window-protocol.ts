/** A window's part as a GL host, in the lab's protocol. */
import { z } from 'zod';
import type { ToGlHost } from './protocol';

const variables = z.array(
  z.object({ name: z.string(), size: z.int(), type: z.int(), location: z.int() }),
);

const answer = z.union([
  z.null(),
  z.custom<Uint8Array>((value) => value instanceof Uint8Array),
  z.string(),
  z.array(z.custom<number>((value) => typeof value === 'number')),
  z.array(z.string()),
  z.object({
    isLinked: z.boolean(),
    attributes: variables,
    uniforms: variables,
    varyings: variables,
  }),
]);

export const glRequests = [
  z.object({ type: z.literal('hostGl') }),
  z.object({
    type: z.literal('glNews'),
    line: z.int(),
    news: z.discriminatedUnion('type', [
      z.object({ type: z.literal('answer'), question: z.int(), answer }),
      z.object({ type: z.literal('lost') }),
      z.object({ type: z.literal('unavailable'), reason: z.string() }),
    ]),
  }),
] as const;

export type GlEvent = { type: 'gl' } & ToGlHost;
