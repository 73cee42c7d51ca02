import { api, gap, java, JavaObject } from '@vm';
import { checkSlice } from '@java/util/checks';
import type { ByteStream } from './ByteStream';
import { IOException, SyncFailedException } from './exceptions';
import { openFile } from './storage/app-access';
import type { FileNode } from './storage/file-system';
import { FileEvent, reportFileEvent } from './storage/file-events';

export type OpenMode = 'read' | 'replace' | 'append' | 'update';

/** An open file and the position in it, which its streams and its channel share. */
@java('java.io.FileDescriptor', { newable: true, final: true })
export class FileDescriptor extends JavaObject {
  position = 0;
  /** Set, until it is closed, where it stands for something other than a file. */
  stream: ByteStream | null = null;
  private readonly single = new Int8Array(1);

  constructor(
    private opened: FileNode | null = null,
    readonly mode: OpenMode = 'read',
  ) {
    super();
  }

  /** Opens a file with the rights of the running process. */
  static open(path: string, mode: OpenMode): FileDescriptor {
    const node = openFile(path, mode === 'read' ? 'read' : 'write');
    if (mode === 'replace') node.resize(0);
    return new FileDescriptor(node, mode);
  }

  static overStream(stream: ByteStream): FileDescriptor {
    return Object.assign(new FileDescriptor(null, 'update'), { stream });
  }

  @api('()Z') valid(): boolean {
    return this.opened !== null || this.stream !== null;
  }
  @api('()V') sync(): void {
    if (!this.opened) throw new SyncFailedException('sync failed');
  }

  get node(): FileNode {
    if (this.stream) gap('Positions and sizes in a pipe or a USB accessory');
    if (!this.opened) throw new IOException('Stream Closed');
    return this.opened;
  }

  get canRead(): boolean {
    return this.mode === 'read' || this.mode === 'update';
  }
  get canWrite(): boolean {
    return this.mode !== 'read';
  }

  readByte(): number {
    return this.read(this.single, 0, 1) < 0 ? -1 : this.single[0] & 0xff;
  }

  read(buffer: Int8Array, offset: number, count: number): number {
    checkSlice(buffer.length, offset, count);
    if (!this.canRead) throw new IOException('Bad file descriptor');
    const read = this.node.readAt(this.position, buffer.subarray(offset, offset + count));
    if (read > 0) this.position += read;
    return read;
  }

  writeByte(byte: number): void {
    this.single[0] = byte;
    this.write(this.single, 0, 1);
  }

  write(bytes: Int8Array, offset: number, count: number): void {
    checkSlice(bytes.length, offset, count);
    const { node } = this;
    if (!this.canWrite) throw new IOException('Bad file descriptor');
    if (this.mode === 'append') this.position = node.size;
    node.writeAt(this.position, bytes.subarray(offset, offset + count));
    this.position += count;
  }

  close(): void {
    this.stream?.close();
    if (this.opened && this.mode !== 'read')
      reportFileEvent(FileEvent.CLOSE_WRITE, this.opened.path);
    this.opened = this.stream = null;
  }
}
