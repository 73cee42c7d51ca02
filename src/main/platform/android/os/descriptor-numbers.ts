/** The numbers that a process knows its open descriptors by. */
import type { FileDescriptor } from '@java/io/FileDescriptor';
import { processLocal } from '@vm';

/** After the three standard streams. */
const FIRST = 3;

const table = processLocal((): FileDescriptor[] => []);

/** As in POSIX, a descriptor gets the lowest number that is free. */
export function numberOf(descriptor: FileDescriptor): number {
  const open = table();
  if (!open.includes(descriptor)) {
    const free = open.findIndex((each) => !each.valid());
    open[free < 0 ? open.length : free] = descriptor;
  }
  return FIRST + open.indexOf(descriptor);
}

export function descriptorNumbered(number: number): FileDescriptor | undefined {
  return table()[number - FIRST];
}
