/** Apart from the types, so that a device's bundle needs no schema library. */
import { z } from 'zod';
import { GAMEPAD_AXES, GAMEPAD_BUTTONS } from './input';

export const gamepadStateSchema = z.partialRecord(
  z.enum([...GAMEPAD_BUTTONS, ...GAMEPAD_AXES]),
  z.number().min(-1).max(1),
);
export const usbIdSchema = z.int().min(0).max(0xffff);
