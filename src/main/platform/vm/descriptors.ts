/** Type and method descriptors, such as `[Ljava/lang/String;` and `(IZ)V`. */

export const PRIMITIVE_NAMES: Readonly<Record<string, string>> = {
  V: 'void',
  Z: 'boolean',
  B: 'byte',
  C: 'char',
  S: 'short',
  I: 'int',
  J: 'long',
  F: 'float',
  D: 'double',
};

export interface MethodType {
  parameters: string[];
  returns: string;
}

export function parseMethodType(descriptor: string): MethodType {
  const parameters: string[] = [];
  let start = 1;
  while (start < descriptor.length && descriptor[start] !== ')') {
    let end = start;
    while (descriptor[end] === '[') end++;
    if (descriptor[end] === 'L') end = Math.max(end, descriptor.indexOf(';', end));
    parameters.push(descriptor.slice(start, end + 1));
    start = end + 1;
  }
  return { parameters, returns: descriptor.slice(start + 1) };
}

export function isReferenceType(descriptor: string): boolean {
  return descriptor[0] === 'L' || descriptor[0] === '[';
}

/** The name as `Class.getName` gives it. */
export function nameOfDescriptor(descriptor: string): string {
  if (descriptor.length === 1) return PRIMITIVE_NAMES[descriptor];
  return (descriptor[0] === 'L' ? descriptor.slice(1, -1) : descriptor).replaceAll('/', '.');
}

export function descriptorOfName(name: string): string {
  const path = name.replaceAll('.', '/');
  return name[0] === '[' ? path : `L${path};`;
}

/** The name as source code has it, such as `int[]`. */
export function sourceName(descriptor: string): string {
  return descriptor[0] === '['
    ? `${sourceName(descriptor.slice(1))}[]`
    : nameOfDescriptor(descriptor);
}

/** The value of a field or element that was never written, in the form that bytecode holds it. */
export function zeroOf(descriptor: string): 0 | 0n | null {
  if (isReferenceType(descriptor)) return null;
  return descriptor === 'J' ? 0n : 0;
}
