/** The window's end of the lab's protocol. */
import type {
  ClientMessage,
  LabEvent,
  LabMessage,
  LabReply,
  LabRequest,
} from '@shared/lab-protocol';
import { decodeMessage, encodeMessage } from '@shared/lab-wire';
import { showDisconnected, showError } from '../notices/notice-store';
import { openTransport, type Send } from './transport';

type EventOf<Type> = Extract<LabEvent, { type: Type }>;

const listeners = new Set<(event: LabEvent) => void>();
const open = new Map<number, (reply: unknown) => void>();
let lastId = 0;
let send: Send | null = null;

function settle(id: number, reply: unknown): void {
  open.get(id)?.(reply);
  open.delete(id);
}

function receive(bytes: Uint8Array): void {
  const message = decodeMessage(bytes) as LabMessage;
  if (message.type === 'reply') {
    settle(message.id, message.value);
  } else if (message.type === 'failure') {
    showError(message.message);
    if (message.id !== null) settle(message.id, null);
  } else {
    for (const listener of listeners) listener(message);
  }
}

export function connect(): void {
  send = openTransport(receive, () => {
    send = null;
    for (const id of open.keys()) settle(id, null);
    showDisconnected();
  });
}

/** Gives a way to stop listening. */
export function onLab<Type extends LabEvent['type']>(
  type: Type,
  listener: (event: EventOf<Type>) => void,
): () => void {
  const filtered = (event: LabEvent) => event.type === type && listener(event as EventOf<Type>);
  listeners.add(filtered);
  return () => listeners.delete(filtered);
}

/** Sends a request. If it fails, the user is shown why. */
export function tell(request: LabRequest): void {
  send?.(encodeMessage({ request } satisfies ClientMessage));
}

/** As `tell`, and gives the reply, or null after a failure. */
export function ask<Request extends LabRequest>(
  request: Request,
): Promise<LabReply<Request['type']> | null> {
  return new Promise((resolve) => {
    if (!send) return resolve(null);
    open.set(++lastId, resolve as (reply: unknown) => void);
    send(encodeMessage({ id: lastId, request } satisfies ClientMessage));
  });
}
