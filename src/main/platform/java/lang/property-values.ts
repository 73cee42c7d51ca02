import { asThrowable, platformConstructor } from '@vm';
import { NumberFormatException } from './exceptions';

/** A system property, decoded, for `Integer.getInteger` and its like. Null if absent or malformed. */
export function decodedProperty<T>(key: string | null, decode: (text: string) => T): T | null {
  // System's streams extend classes that import the boxes.
  const system = platformConstructor<{ getProperty(key: string): string | null }>(
    'java.lang.System',
  );
  const text = key ? system.getProperty(key) : null;
  try {
    return text === null ? null : decode(text);
  } catch (error) {
    if (asThrowable(error) instanceof NumberFormatException) return null;
    throw error;
  }
}
