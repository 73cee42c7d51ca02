/** What the window's list of users asks of the lab. */
import { z } from 'zod';

const user = z.int();

export const userRequest = z.object({
  type: z.literal('users'),
  device: z.int(),
  change: z.union([
    z.object({
      action: z.literal('add'),
      kind: z.enum(['full', 'restricted']),
      name: z.string().optional(),
    }),
    z.object({ action: z.enum(['switch', 'remove']), user }),
    z.object({ action: z.literal('setApp'), user, package: z.string(), available: z.boolean() }),
  ]),
});
