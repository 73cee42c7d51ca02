import { z } from 'zod';
import { CHARGERS, DOCKS, DREAM_TIMES, LOCKS, POWER_ACTIONS } from './power-protocol';

/** A `PowerChange`. It is apart from its type so that a device need not load zod. */
export const powerChangeSchema = z
  .object({
    charger: z.enum(CHARGERS),
    dock: z.enum(DOCKS),
    level: z.number().min(0).max(100),
    timeoutMillis: z.int32().min(0),
    lock: z.enum(LOCKS),
    dreamWhen: z.enum(DREAM_TIMES),
    action: z.enum(POWER_ACTIONS),
  })
  .partial();
