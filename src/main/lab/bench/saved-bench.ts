/** What outlasts a restart, and its form in bench.json. */
import { z } from 'zod';
import type { DeviceProfile, DeviceSettings, Rotation, StoredFile } from '@shared/device-protocol';
import { levelSchema, rotationSchema } from '@shared/lab-protocol';
import type { Pin } from '@shared/profiles/protocol';
import { settingsSchema } from '@shared/profiles/schema';

export const FORMAT_VERSION = 1;

/** Something to start. With no `name`, the app's launcher activity or its first dream. */
export interface Start {
  kind: 'activity' | 'dream';
  package: string;
  name?: string;
}

export interface BenchApp {
  package: string;
  label: string;
  apk: Uint8Array;
  /** Other builds, to compare it with. */
  others?: Uint8Array[];
}

export interface SavedDevice {
  profile: DeviceProfile;
  level: number;
  rotation: Rotation;
  /** The profile's, where absent. */
  settings?: DeviceSettings;
  pins?: Pin[];
  running: Start | null;
  files: StoredFile[];
  /** It is left out of mirroring. */
  unmirrored?: boolean;
  /** Off where absent. */
  network?: boolean;
}

export interface SavedBench {
  devices: SavedDevice[];
  apps: BenchApp[];
  /** What was last started on every device, which a new device starts too. */
  featured: Start | null;
  mirroring?: boolean;
}

const hash = z.string().regex(/^[0-9a-f]{64}$/);
const size = z.int().min(1).max(16_384);
const start = z
  .object({ kind: z.enum(['activity', 'dream']), package: z.string(), name: z.string().optional() })
  .nullable();

/** A `SavedBench` with a hash in the place of each run of bytes. */
export const indexSchema = z.object({
  version: z.literal(FORMAT_VERSION),
  featured: start,
  mirroring: z.boolean().optional(),
  apps: z.array(
    z.object({
      package: z.string(),
      label: z.string(),
      apk: hash,
      others: z.array(hash).optional(),
    }),
  ),
  devices: z.array(
    z.object({
      profile: z.looseObject({
        name: z.string(),
        form: z.enum(['phone', 'tablet', 'tv']),
        width: size,
        height: size,
        dpi: size,
      }),
      level: levelSchema,
      rotation: rotationSchema,
      settings: settingsSchema.extend({ density: size }).optional(),
      pins: z.array(z.object({ package: z.string(), build: z.string() })).optional(),
      running: start,
      unmirrored: z.boolean().optional(),
      network: z.boolean().optional(),
      files: z.array(z.object({ path: z.string(), modified: z.number(), bytes: hash.nullable() })),
    }),
  ),
});

export type BenchIndex = z.infer<typeof indexSchema>;
