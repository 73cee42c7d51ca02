import { UTF_8, type Charset } from '@java/nio/charset/Charset';

export function percentEncode(text: string, charset: Charset = UTF_8): string {
  return Buffer.from(charset.encodeText(text)).toString('hex').toUpperCase().replace(/../g, '%$&');
}

export function percentDecode(text: string, charset: Charset = UTF_8): string {
  return text.replace(/(?:%[\da-f]{2})+/gi, (run) =>
    charset.decodeBytes(new Int8Array(Buffer.from(run.replaceAll('%', ''), 'hex'))),
  );
}
