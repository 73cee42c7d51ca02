/** Java's bytes are signed, and a frame's are not. Both conversions copy. */
export const signed = (bytes: Uint8Array): Int8Array => new Int8Array(bytes);
export const unsigned = (bytes: Int8Array): Uint8Array => Uint8Array.from(bytes);
