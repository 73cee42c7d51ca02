/** Has the lab export the open session, and offers the file to the user. */
import { create } from 'zustand';
import type { ExportChoice, ExportReplies } from '@shared/session/export';
import { ask, onLab, tell } from '../lab/connection';
import { saveFile } from '../ui/save-file';

/** `fraction` is null while no export runs. */
export const useExport = create(() => ({ fraction: null as number | null }));

/** Counts exports and cancellations, so that an export knows when it is no longer wanted. */
let attempt = 0;

onLab('exportProgress', ({ fraction }) =>
  useExport.setState((state) => (state.fraction === null ? state : { fraction })),
);

export function endExport(): void {
  if (useExport.getState().fraction === null) return;
  attempt++;
  useExport.setState({ fraction: null });
  tell({ type: 'endExport' });
}

/** Gives null if it was cancelled, or if the lab failed and the window has said why. */
export async function runExport(
  name: string,
  choice: ExportChoice,
): Promise<ExportReplies['export']> {
  const own = ++attempt;
  useExport.setState({ fraction: 0 });
  try {
    const exported = await ask({ type: 'export', name, ...choice });
    if (!exported || 'refusal' in exported) return exported;
    // A browser keeps large blobs on disk.
    const pieces: Blob[] = [];
    for (let offset = 0; offset < exported.size && own === attempt;) {
      const piece = await ask({ type: 'readExport', offset });
      if (!piece?.length) return null;
      pieces.push(new Blob([piece as Uint8Array<ArrayBuffer>]));
      offset += piece.length;
    }
    if (own !== attempt) return null;
    const type = 'application/octet-stream';
    saveFile(name.replace(/\.dreamlab$/, ''), choice.format, new Blob(pieces, { type }));
    return exported;
  } finally {
    if (own === attempt) endExport();
  }
}
