/** The moves of a mouse or a stick wait for the next frame, and make one event with a history. */
import type { WindowInput } from './WindowService';

export interface WaitingInput<Input = WindowInput> {
  input: Input;
  /** When it reached the window. */
  time: number;
  done?: (handled: boolean) => void;
}

/** Input of the same stream may share an event. */
function streamOf(input: WindowInput): number | 'mouse' | null {
  if (input.type === 'joystick') return input.deviceId;
  return input.type === 'hover' && input.action === 'move' ? 'mouse' : null;
}

export function isBatched(input: WindowInput): boolean {
  return streamOf(input) !== null;
}

/** Takes what makes the next event from a queue that is not empty. */
export function takeBatch(queue: WaitingInput[]): WaitingInput[] {
  const stream = streamOf(queue[0].input);
  const end = stream === null ? 1 : queue.findIndex(({ input }) => streamOf(input) !== stream);
  return queue.splice(0, end < 0 ? queue.length : end);
}
