/** The user's own peripherals. */
import type { PeripheralState } from '@shared/peripherals/protocol';
import { ask, tell } from '../lab/connection';
import { showError } from '../notices/notice-store';
import { confirmFirst } from '../ui/Confirmation';
import { inspect } from './peripheral-store';

const LARGEST_FILE = 16 * 2 ** 20;

export const isPeripheralFile = ({ name }: File): boolean => /\.(ya?ml|json)$/i.test(name);

export async function addPeripheralFiles(files: File[]): Promise<void> {
  for (const file of files) {
    const { name } = file;
    if (file.size > LARGEST_FILE) {
      showError(`${name}: The file is larger than the limit of 16 MB`);
      continue;
    }
    const content = await file.arrayBuffer().catch(() => null);
    if (!content) {
      showError(`Cannot read ${name}: it is a folder, or it has gone`);
      continue;
    }
    const spec = await ask({ type: 'addPeripheralFile', name, bytes: new Uint8Array(content) });
    if (spec) inspect(spec);
  }
}

export function removePeripheralFile({ spec, name }: PeripheralState): void {
  confirmFirst({
    title: `Remove ${name}?`,
    detail: 'It is detached, and the bench’s copy of its file is deleted.',
    verb: 'Remove',
    action: () => tell({ type: 'removePeripheralFile', spec }),
  });
}
