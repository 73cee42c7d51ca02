import { ClassCastException } from '@java/lang/exceptions';
import { classOf } from '@vm';

/** The default value of a preference that holds a string, which Java would have cast. */
export function defaultString(value: unknown): string | null {
  if (value === null || typeof value === 'string') return value;
  throw new ClassCastException(
    `${classOf(value as object).name} cannot be cast to java.lang.String`,
  );
}
