import { decodeMessage, encodeMessage } from '@shared/lab-wire';
import type { Lab } from './Lab';

export interface ByteConnection {
  receive(bytes: unknown): void;
  close(): void;
}

function decoded(bytes: unknown): unknown {
  try {
    return bytes instanceof Uint8Array ? decodeMessage(bytes) : null;
  } catch {
    // The client's gate refuses this as it does any other message with no valid form.
    return null;
  }
}

/** Connects a front that carries bytes. */
export function connectBytes(lab: Lab, send: (bytes: Uint8Array) => void): ByteConnection {
  const client = lab.connect((message) => send(encodeMessage(message)));
  return { receive: (bytes) => void client.receive(decoded(bytes)), close: () => client.close() };
}
