/** Java's `byte[]` is signed, and JavaScript's libraries want unsigned. These share the memory. */
export function signedBytes(bytes: Uint8Array): Int8Array {
  return new Int8Array(bytes.buffer, bytes.byteOffset, bytes.length);
}

export function unsignedBytes(bytes: Int8Array): Uint8Array {
  return new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.length);
}

export function viewOf(bytes: ArrayBufferView): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}

/** `bytes` if it has room for `size`, or else a copy with room to spare. */
export function withRoom(bytes: Int8Array, size: number): Int8Array {
  if (size <= bytes.length) return bytes;
  const larger = new Int8Array(Math.max(size, bytes.length * 2));
  larger.set(bytes);
  return larger;
}
