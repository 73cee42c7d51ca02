import { z } from 'zod';
import { gamepadStateSchema, usbIdSchema } from '@shared/peripherals/gamepad-schema';
import type { GamepadState } from '@shared/peripherals/input';
import type { BusSupport, Decoded } from '../bus-support';
import { VirtualGamepad } from './VirtualGamepad';

const schema = z.strictObject({
  vendorId: usbIdSchema.default(0),
  productId: usbIdSchema.default(0),
  script: z
    .array(z.strictObject({ after: z.number().min(0), set: gamepadStateSchema }))
    .default([]),
});

function describe(state: GamepadState): Decoded {
  const moved = Object.entries(state).filter(([, value]) => value !== 0);
  return {
    summary: moved.map(([name, value]) => `${name} ${value.toFixed(2)}`).join(', ') || 'At rest',
  };
}

export const support: BusSupport<'input', z.infer<typeof schema>> = {
  bus: 'input',
  faults: ['unplugged', 'delayMillis', 'stalled'],
  builtIns: {
    gamepad: {
      name: 'Gamepad',
      create: ({ clock }) => new VirtualGamepad({ vendorId: 0, productId: 0 }, [], clock),
    },
  },
  file: {
    schema,
    create: ({ script, ...ids }, { clock }) => new VirtualGamepad(ids, script, clock),
  },
  share: () => ({ kind: 'free' }),
  decoder: () => ({
    request: () => ({ summary: 'Read the state' }),
    reply: (_request, state) => describe(state),
    event: ({ state }) => describe(state),
  }),
};
