import { mkdtemp, open, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { ExportEvent, ExportReplies, ExportRequest } from '@shared/session/export';
import { InputError } from '../InputError';
import { exportSession } from './export-session';

const PIECE_BYTES = 1 << 22;

/** A window's export. It is made in a temporary folder, from which the window takes it in pieces. */
export class WindowExport {
  private cancelling = new AbortController();
  private folder: string | null = null;

  constructor(
    private readonly sessionPath: () => string,
    private readonly send: (event: ExportEvent) => void,
  ) {}

  perform(request: ExportRequest): Promise<unknown> {
    if (request.type === 'export') return this.make(request);
    return request.type === 'readExport' ? this.read(request.offset) : this.end();
  }

  async end(): Promise<void> {
    const { folder } = this;
    this.folder = null;
    this.cancelling.abort();
    if (folder) await remove(folder);
  }

  private async make(
    request: ExportRequest & { type: 'export' },
  ): Promise<ExportReplies['export']> {
    const session = this.sessionPath();
    void this.end();
    const { signal } = (this.cancelling = new AbortController());
    const progress = (fraction: number) => this.send({ type: 'exportProgress', fraction });
    const folder = await mkdtemp(join(tmpdir(), 'dreamlab-export-'));
    try {
      const out = join(folder, 'export');
      const exported = await exportSession({ ...request, session, out }, { signal, progress });
      if (signal.aborted) return null;
      this.folder = folder;
      return exported;
    } catch (error) {
      if (error instanceof InputError) return { refusal: error.message };
      throw error;
    } finally {
      if (this.folder !== folder) await remove(folder);
    }
  }

  private async read(offset: number): Promise<Uint8Array> {
    if (!this.folder) throw new InputError('No export is ready');
    const file = await open(join(this.folder, 'export'));
    try {
      const { buffer, bytesRead } = await file.read(Buffer.alloc(PIECE_BYTES), {
        position: offset,
      });
      return buffer.subarray(0, bytesRead);
    } finally {
      await file.close();
    }
  }
}

/** A folder that stays behind is the system's to clear, and no reason to fail. */
const remove = (folder: string) => rm(folder, { recursive: true, force: true }).catch(() => {});
