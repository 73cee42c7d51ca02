/** What a file's values must look like before they are believed. Unknown fields pass. */
import { z } from 'zod';
import { HIGHEST_LEVEL } from '@shared/device-protocol';
import type { SessionRecord } from '@shared/session/records';
import { LATEST_TIME } from './format';
import { isFrame, LARGEST_SIDE } from './frame-checks';
import { Malformed } from './unpack';

const text = z.string();
const number = z.number();
const optionalText = text.nullable();
const bytes = z.instanceof(Uint8Array);
const offset = z.int().min(0);
const side = z.int().min(1).max(LARGEST_SIDE);
const level = z
  .int()
  .min(1)
  .max(HIGHEST_LEVEL * 10);
const profile = z.object({ name: text, form: text, width: side, height: side, dpi: number.min(1) });
const device = z.object({ id: z.int(), name: text, profile, level, unreplayable: text.optional() });
const time = number.min(-LATEST_TIME).max(LATEST_TIME);
/** What a `Date` can hold. */
const moment = number.min(-8e15).max(8e15);

export const openingSchema = z.object({ writer: text, origin: moment, start: time });
export const chunkNoteSchema = z.object({ blobs: z.array(offset), device: device.optional() });
export const contentsSchema = z.object({
  end: time,
  devices: z.array(device),
  spans: z.array(
    z.object({
      start: offset,
      end: offset,
      extents: z.array(z.object({ device: z.int(), lane: z.int(), from: number, to: number })),
    }),
  ),
});

const view = z.object({
  className: text,
  id: optionalText,
  text: optionalText,
  description: optionalText,
  bounds: z.object({ left: number, top: number, right: number, bottom: number }),
  get children() {
    return z.array(view);
  },
});
const spot = z.object({ x: number, y: number });
const target = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('print'), className: text, path: z.array(number) }),
  z.object({ kind: z.literal('query'), text: text.optional(), id: text.optional() }),
]);
const step = z.object({
  type: text,
  ...z.object({ target, at: spot, from: spot, to: spot, text }).partial().shape,
});

const BODIES = new Map<unknown, z.ZodType>(
  Object.entries({
    boot: z.object({
      name: text,
      pace: z.enum(['real', 'virtual']),
      setup: z.object({
        profile,
        level,
        rotation: z.literal([0, 1, 2, 3]),
        locale: text,
        timeZone: text,
        bootTime: moment,
        seed: number,
        files: z.array(z.object({ path: text, bytes: bytes.nullable(), modified: number })),
      }),
    }),
    journal: z.object({ bytes, blobs: z.array(bytes) }),
    halt: z.object({ fault: optionalText }),
    frame: z.object({ frame: z.custom(isFrame) }),
    log: z.object({
      lines: z.array(
        z.object({
          time: number,
          pid: number,
          tid: number,
          priority: text,
          tag: text,
          message: text,
        }),
      ),
    }),
    status: z.object({
      status: z.object({
        apps: z.array(z.object({ package: text, label: text })),
        foreground: optionalText,
        notResponding: z.array(text),
      }),
    }),
    problem: z.object({
      problem: z.object({
        kind: text,
        package: text,
        summary: text,
        stack: text,
        hint: optionalText,
      }),
    }),
    inert: z.object({ package: text, member: text }),
    lifecycle: z.object({ lifecycle: z.object({ kind: text, component: text, event: text }) }),
    rule: z.object({ rule: z.object({ name: text, description: text }) }),
    lack: z.object({ lack: z.object({ name: text, since: number.optional() }) }),
    trace: z.object({
      sections: z.array(
        z.object({ name: text, thread: text, tid: number, start: number, end: number }),
      ),
      dropped: number,
    }),
    step: z.object({ number, step, missed: optionalText }),
    views: z.object({
      after: number,
      windows: z.array(z.object({ package: text, title: text, root: view })),
    }),
    traffic: z.object({
      spec: text,
      message: z.object({ type: text, link: number }),
      entry: z.object({ kind: text, summary: text, data: bytes.optional() }).nullable(),
    }),
  }),
);

const entrySchema = z.tuple([number, z.object({ type: text, time: number, device: z.int() })]);

/** Gives the value itself and not zod's copy, which would lack the fields that the schema does. */
export function checked<Schema extends z.ZodType>(
  schema: Schema,
  value: unknown,
  what: string,
): z.infer<Schema> {
  const { error } = schema.safeParse(value);
  if (!error) return value as z.infer<Schema>;
  throw new Malformed(
    `${what} has no valid ${error.issues[0].path.slice(0, 6).join('.') || 'form'}`,
  );
}

export type Entry = [sequence: number, record: SessionRecord];

export function checkedEntry(value: unknown): Entry {
  const [, record] = checked(entrySchema, value, 'a record');
  const body = BODIES.get(record.type);
  if (body) checked(body, record, `a ${record.type} record`);
  return value as Entry;
}
