/** The certificates that an APK names as its signers'. The signatures themselves are not verified. */
import type { ZipArchive } from './ZipArchive';

const SCHEME_IDS = [0xf05368c0, 0x7109871a];
const BLOCK_MAGIC = 'APK Sig Block 42';

/** The DER elements in a run of bytes: each whole, and its contents. */
function* elements(bytes: Buffer): Generator<{ whole: Buffer; contents: Buffer }> {
  for (let at = 0; at + 2 <= bytes.length;) {
    const first = bytes[at + 1];
    const digits = first > 0x80 ? first - 0x80 : 0;
    const start = at + 2 + digits;
    // An indefinite length runs at most to the end of its parent.
    const length =
      first === 0x80 ? bytes.length - start : digits ? bytes.readUIntBE(at + 2, digits) : first;
    yield {
      whole: bytes.subarray(at, start + length),
      contents: bytes.subarray(start, start + length),
    };
    at = start + length;
  }
}

/** The first certificate of a PKCS #7 `SignedData`. */
function fromSignatureFile(bytes: Buffer): Buffer | undefined {
  const inner = [0, 1, 0, 3].reduce<Buffer>(
    (parent, index) => [...elements(parent)][index]?.contents ?? Buffer.alloc(0),
    bytes,
  );
  return [...elements(inner)][0]?.whole;
}

function prefixed(bytes: Buffer, at = 0): Buffer {
  return bytes.subarray(at + 4, at + 4 + bytes.readUInt32LE(at));
}

function fromSigningBlock(apk: Buffer): Buffer | undefined {
  const magic = apk.lastIndexOf(BLOCK_MAGIC);
  if (magic < 8) return undefined;
  let at = magic + BLOCK_MAGIC.length - apk.readUInt32LE(magic - 8);
  for (; at < magic - 8; at += 8 + apk.readUInt32LE(at)) {
    if (!SCHEME_IDS.includes(apk.readUInt32LE(at + 8))) continue;
    const signedData = prefixed(prefixed(prefixed(apk, at + 12)));
    return prefixed(prefixed(signedData, 4 + prefixed(signedData).length));
  }
  return undefined;
}

/** None, for an APK that is unsigned or whose signature cannot be read. */
export function signerCertificates(
  apk: Uint8Array,
  archive: Pick<ZipArchive, 'names' | 'read'>,
): Uint8Array[] {
  try {
    const files = archive.names.filter((name) => /^META-INF\/[^/]+\.(RSA|DSA|EC)$/.test(name));
    const found =
      files.length > 0
        ? files.map((name) => fromSignatureFile(Buffer.from(archive.read(name))))
        : [fromSigningBlock(Buffer.from(apk.buffer, apk.byteOffset, apk.length))];
    return found.filter((each) => each !== undefined);
  } catch (error) {
    if (error instanceof RangeError) return [];
    throw error;
  }
}
