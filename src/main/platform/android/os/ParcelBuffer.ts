/** A parcel's storage: little-endian, in steps of four bytes. Reading past the end gives zeroes. */
export class ParcelBuffer {
  size = 0;
  position = 0;
  /** What has no bytes of its own, such as a binder, by the offset where it was written. */
  readonly objects = new Map<number, unknown>();
  private bytes = new Uint8Array(64);
  private view = new DataView(this.bytes.buffer);

  get capacity(): number {
    return this.bytes.length;
  }

  ensureCapacity(capacity: number): void {
    if (capacity <= this.bytes.length) return;
    const grown = new Uint8Array(Math.max(capacity, this.bytes.length * 2));
    grown.set(this.bytes);
    this.bytes = grown;
    this.view = new DataView(grown.buffer);
  }

  resize(size: number): void {
    this.ensureCapacity(size);
    this.bytes.fill(0, size);
    this.size = size;
    this.position = Math.min(this.position, size);
    for (const offset of this.objects.keys()) if (offset >= size) this.objects.delete(offset);
  }

  contents(): Uint8Array {
    return this.bytes.subarray(0, this.size);
  }

  writeInt(value: number): void {
    const at = this.reserve(4);
    this.view.setInt32(at, value, true);
  }

  writeLong(value: bigint): void {
    const at = this.reserve(8);
    this.view.setBigInt64(at, value, true);
  }

  writeFloat(value: number): void {
    const at = this.reserve(4);
    this.view.setFloat32(at, value, true);
  }

  writeDouble(value: number): void {
    const at = this.reserve(8);
    this.view.setFloat64(at, value, true);
  }

  writeBytes(bytes: Uint8Array | Int8Array): void {
    const at = this.reserve(bytes.length);
    this.bytes.set(bytes, at);
  }

  /** A count of UTF-16 units, the units, and a zero. */
  writeString(value: string | null): void {
    this.writeInt(value === null ? -1 : value.length);
    if (value === null) return;
    const at = this.reserve(value.length * 2 + 2);
    for (let index = 0; index <= value.length; index++) {
      this.view.setUint16(at + index * 2, value.charCodeAt(index) || 0, true);
    }
  }

  writeObject(value: unknown): void {
    if (value !== null) this.objects.set(this.position, value);
    this.writeInt(value === null ? 0 : 1);
  }

  append(source: ParcelBuffer, offset: number, length: number): void {
    for (const [at, value] of source.objects) {
      if (at >= offset && at < offset + length)
        this.objects.set(this.position + at - offset, value);
    }
    this.writeBytes(source.contents().subarray(offset, offset + length));
  }

  readInt(): number {
    const at = this.consume(4);
    return at < 0 ? 0 : this.view.getInt32(at, true);
  }

  readLong(): bigint {
    const at = this.consume(8);
    return at < 0 ? 0n : this.view.getBigInt64(at, true);
  }

  readFloat(): number {
    const at = this.consume(4);
    return at < 0 ? 0 : this.view.getFloat32(at, true);
  }

  readDouble(): number {
    const at = this.consume(8);
    return at < 0 ? 0 : this.view.getFloat64(at, true);
  }

  readBytes(length: number): Int8Array | null {
    const at = this.consume(length);
    return at < 0 ? null : new Int8Array(this.bytes.slice(at, at + length).buffer);
  }

  readString(): string | null {
    const length = this.readInt();
    const at = length < 0 ? -1 : this.consume(length * 2 + 2);
    return at < 0 ? null : Buffer.from(this.bytes.buffer, at, length * 2).toString('utf16le');
  }

  readObject(): unknown {
    const at = this.position;
    return this.readInt() === 0 ? null : (this.objects.get(at) ?? null);
  }

  private reserve(length: number): number {
    const at = this.position;
    this.position += (length + 3) & ~3;
    this.ensureCapacity(this.position);
    this.size = Math.max(this.size, this.position);
    return at;
  }

  /** The offset of the next `length` bytes, or -1 if there are not that many. */
  private consume(length: number): number {
    const at = this.position;
    if (length < 0 || at + length > this.size) return -1;
    this.position += (length + 3) & ~3;
    return at;
  }
}
