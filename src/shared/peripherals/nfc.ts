/** What is held against a device's NFC antenna: a tag, or another device. */
import type { TagIdentity } from '../nfc/tag';
import type { BusShape, Exchange } from './buses';

export type NfcDescription =
  { kind: 'tag'; model: string; identity: TagIdentity } | { kind: 'peer' };

/** What each control of a virtual tag gives back. */
export interface TagContents {
  memory: Uint8Array;
  blockSize: number;
  /** Its NDEF records in words, or null for a tag that is not formatted. */
  records: string[] | null;
}

export interface NfcBus extends BusShape {
  description: NfcDescription;
  requests: {
    /** One frame, without its checksum. Null is a NAK, or no answer. */
    transceive: Exchange<{ data: Uint8Array }, Uint8Array | null>;
    /** Turns the field off and on, so that the tag forgets its keys and selections. */
    reselect: Exchange;
    /** Gives an NDEF message to the other device. */
    push: Exchange<{ message: Uint8Array }>;
  };
  /** `tap`: the tag was lifted and put back. */
  event: { type: 'tap' } | { type: 'pushed'; message: Uint8Array };
  control: { type: 'tap' } | { type: 'read' };
}
