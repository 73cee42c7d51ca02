/** How the lab's protocol travels: as MessagePack, over a WebSocket or Electron's IPC. */
import { Decoder, Encoder } from '@msgpack/msgpack';

export const SOCKET_PATH = '/lab';
/** How much of a device's log the lab and a window each keep. */
export const LOG_LINES_KEPT = 5000;

/** An encoder keeps its buffer, so one that has carried a large message is let go. */
const LARGEST_KEPT_BUFFER = 1 << 22;

const newEncoder = () => new Encoder({ ignoreUndefined: true, maxDepth: 2000 });
let encoder = newEncoder();
const decoder = new Decoder();

export function encodeMessage(message: unknown): Uint8Array<ArrayBuffer> {
  const bytes = encoder.encode(message) as Uint8Array<ArrayBuffer>;
  if (bytes.length > LARGEST_KEPT_BUFFER) encoder = newEncoder();
  return bytes;
}

export function decodeMessage(bytes: Uint8Array): unknown {
  return decoder.decode(bytes);
}
