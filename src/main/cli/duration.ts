import { InputError } from '../lab/InputError';

const MILLIS_PER_UNIT: Record<string, number> = { ms: 1, s: 1000, m: 60_000, h: 3_600_000 };

export function parseDuration(text: string, option: string): number {
  const [, amount, unit] = /^(\d+(?:\.\d+)?)(ms|s|m|h)$/.exec(text) ?? [];
  if (!unit) throw new InputError(`${option} takes a time such as 500ms, 5s or 2m, not "${text}"`);
  return Number(amount) * MILLIS_PER_UNIT[unit];
}
