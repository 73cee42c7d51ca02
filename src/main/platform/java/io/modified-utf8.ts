/** The encoding of `writeUTF`: UTF-8 of each UTF-16 unit, with NUL in two bytes. */
import { stringOfChars } from '@java/lang/strings';
import { UTFDataFormatException } from './exceptions';

export function encodeModifiedUtf8(text: string): Int8Array {
  const bytes: number[] = [];
  for (let index = 0; index < text.length; index++) {
    const unit = text.charCodeAt(index);
    if (unit > 0 && unit < 0x80) bytes.push(unit);
    else if (unit < 0x800) bytes.push(0xc0 | (unit >> 6), 0x80 | (unit & 0x3f));
    else bytes.push(0xe0 | (unit >> 12), 0x80 | ((unit >> 6) & 0x3f), 0x80 | (unit & 0x3f));
  }
  return Int8Array.from(bytes);
}

export function decodeModifiedUtf8(bytes: Int8Array): string {
  const units = new Uint16Array(bytes.length);
  let count = 0;
  for (let index = 0; index < bytes.length; count++) {
    const lead = bytes[index] & 0xff;
    const length = lead < 0x80 ? 1 : lead >> 5 === 0b110 ? 2 : lead >> 4 === 0b1110 ? 3 : 0;
    if (index + length > bytes.length)
      throw new UTFDataFormatException('malformed input: partial character at end');
    units[count] = length === 1 ? lead : lead & (0x7f >> length);
    let valid = length > 0;
    for (let next = 1; next < length; next++) {
      valid &&= (bytes[index + next] & 0xc0) === 0x80;
      units[count] = (units[count] << 6) | (bytes[index + next] & 0x3f);
    }
    if (!valid) throw new UTFDataFormatException(`malformed input around byte ${index}`);
    index += length;
  }
  return stringOfChars(units, 0, count);
}
