import { ArrayIndexOutOfBoundsException } from '@java/lang/exceptions';

/** Fails as a Java array does. */
export function elementAt<T>(elements: readonly T[], index: number): T {
  if (index >= 0 && index < elements.length) return elements[index];
  throw new ArrayIndexOutOfBoundsException(`length=${elements.length}; index=${index}`);
}

/** The parts of a descriptor, as its `toString` lists them. */
export const listed = (elements: readonly object[]) =>
  elements.map((each) => `\n${each.toString()}`).join('');
