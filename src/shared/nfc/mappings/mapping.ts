import type { Exchange } from '../tag';

export interface NdefContent {
  /** The longest message that fits, in bytes. */
  capacity: number;
  writable: boolean;
  /** Empty where the tag holds no message. */
  message: Uint8Array;
}

/** How one kind of tag stores an NDEF message. Each exchange may throw `TagRefusal`. */
export interface NdefMapping {
  /** As `Ndef.getType` gives it. */
  type: string;
  /** Null for a tag that is not formatted for NDEF. */
  read(): Exchange<NdefContent | null>;
  /** The message fits, and the tag is writable. */
  write(message: Uint8Array): Exchange<void>;
  format?(): Exchange<void>;
  lock?(): Exchange<void>;
}
