import type { SessionRecord } from '../session/records';

const MOST_OPEN = 256;
/** Whether these come depends on when the app gave up waiting. */
const TIMED_FAILURES = ['cancelled', 'timeout'];

const hex = (bytes: Uint8Array) =>
  Array.from(bytes.subarray(0, 48), (byte) => byte.toString(16).padStart(2, '0')).join(' ');

function describe({ type, ...fields }: { type: string }): string {
  const parts = Object.entries(fields).map(
    ([name, value]) => `${name} ${value instanceof Uint8Array ? `[${hex(value)}]` : String(value)}`,
  );
  return `${type} ${parts.join(', ')}`.trim();
}

/** A key begins with the peripheral's spec, on a line of its own. */
export const specOf = (key: string): string => key.slice(0, key.indexOf('\n'));

/**
 * Picks out what an app asked of a peripheral, and what failed. The peripheral's news is left out:
 * each device catches a stream at another point.
 */
export class TrafficReader {
  private readonly open = new Map<string, string>();

  read({ spec, message, entry }: SessionRecord<'traffic'>): { key: string; text: string } | null {
    if (message.type !== 'request' && message.type !== 'reply') return null;
    const id = `${message.link} ${message.id}`;
    if (message.type === 'request') {
      const request = describe(message.request);
      if (this.open.size < MOST_OPEN) this.open.set(id, request);
      return { key: `${spec}\n${request}`, text: entry?.summary ?? request };
    }
    const request = this.open.get(id);
    this.open.delete(id);
    const { result } = message;
    if (result.ok || !request || TIMED_FAILURES.includes(result.failure)) return null;
    return {
      key: `${spec}\n${request} ${result.failure}`,
      text: `${request} failed: ${result.message}`,
    };
  }
}
