/** What a session can be exported as, and how a window asks for that. */
import { z } from 'zod';

/** By extension. */
export const EXPORT_FORMATS = ['mp4', 'html', 'pcapng', 'json', 'yaml'] as const;
export type ExportFormat = (typeof EXPORT_FORMATS)[number];

const choiceShape = {
  format: z.enum(EXPORT_FORMATS),
  /** Names such as `phone@18`, or places from `1`. With none, every device. */
  devices: z.array(z.string()),
  /** Milliseconds from the first moment that can be viewed. */
  from: z.number().min(0).optional(),
  to: z.number().min(0).optional(),
};

export type ExportChoice = z.infer<z.ZodObject<typeof choiceShape>>;

export interface Exported {
  size: number;
  /** What the file lacks, such as the traffic of a bus that it cannot hold. */
  warnings: string[];
}

/** A window has one export at a time. */
export const exportRequests = [
  z.object({ type: z.literal('export'), name: z.string().max(1000), ...choiceShape }),
  z.object({ type: z.literal('readExport'), offset: z.int().min(0) }),
  // Cancels it, or lets go of the finished file.
  z.object({ type: z.literal('endExport') }),
] as const;

export type ExportRequest = z.infer<(typeof exportRequests)[number]>;

export interface ExportReplies {
  /** Null if it was cancelled. */
  export: Exported | { refusal: string } | null;
  /** The file's next piece. */
  readExport: Uint8Array;
}

export type ExportEvent = { type: 'exportProgress'; fraction: number };

export const isExportRequest = (request: { type: string }): request is ExportRequest =>
  exportRequests.some(({ shape }) => shape.type.value === request.type);
