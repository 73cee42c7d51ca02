/** The NFC Forum's well-known record types, and Android's application record. */
import { frame, textOf, utf8 } from './bytes';
import { recordsIn, Tnf, type RecordData } from './ndef';

const APPLICATION_TYPE = 'android.com:pkg';

/** A URI record's first byte stands for one of these. */
// prettier-ignore
const URI_PREFIXES = [
  '', 'http://www.', 'https://www.', 'http://', 'https://', 'tel:', 'mailto:',
  'ftp://anonymous:anonymous@', 'ftp://ftp.', 'ftps://', 'sftp://', 'smb://', 'nfs://', 'ftp://',
  'dav://', 'news:', 'telnet://', 'imap:', 'rtsp://', 'urn:', 'pop:', 'sip:', 'sips:', 'tftp:',
  'btspp://', 'btl2cap://', 'btgoep://', 'tcpobex://', 'irdaobex://', 'file://', 'urn:epc:id:',
  'urn:epc:tag:', 'urn:epc:pat:', 'urn:epc:raw:', 'urn:epc:', 'urn:nfc:',
];

export function typedRecord(tnf: number, type: string, payload: Uint8Array): RecordData {
  return { tnf, type: utf8(type), id: new Uint8Array(), payload };
}

export function uriRecord(uri: string): RecordData {
  const code = Math.max(
    0,
    URI_PREFIXES.findIndex((prefix) => prefix !== '' && uri.startsWith(prefix)),
  );
  return typedRecord(Tnf.WELL_KNOWN, 'U', frame(code, utf8(uri.slice(URI_PREFIXES[code].length))));
}

export function textRecord(text: string, language: string): RecordData {
  return typedRecord(Tnf.WELL_KNOWN, 'T', frame(utf8(language).length, utf8(language), utf8(text)));
}

export function applicationRecord(packageName: string): RecordData {
  return typedRecord(Tnf.EXTERNAL, APPLICATION_TYPE, utf8(packageName));
}

const isWellKnown = (record: RecordData, type: string) =>
  record.tnf === Tnf.WELL_KNOWN && textOf(record.type) === type;

export function uriOf(record: RecordData, inPoster = false): string | null {
  const { tnf, type, payload } = record;
  if (tnf === Tnf.ABSOLUTE_URI) return textOf(type);
  if (isWellKnown(record, 'U'))
    return payload.length > 1 && payload[0] in URI_PREFIXES
      ? URI_PREFIXES[payload[0]] + textOf(payload.subarray(1))
      : null;
  if (inPoster) return null;
  if (tnf === Tnf.EXTERNAL) return `vnd.android.nfc://ext/${textOf(type)}`;
  if (!isWellKnown(record, 'Sp')) return null;
  return (
    recordsIn(payload)
      ?.map((inner) => uriOf(inner, true))
      .find((uri) => uri !== null) ?? null
  );
}

export function mimeTypeOf(record: RecordData): string | null {
  if (isWellKnown(record, 'T')) return 'text/plain';
  return record.tnf === Tnf.MIME ? textOf(record.type).split(';')[0].trim().toLowerCase() : null;
}

export function packageOf({ tnf, type, payload }: RecordData): string | null {
  return tnf === Tnf.EXTERNAL && textOf(type) === APPLICATION_TYPE ? textOf(payload) : null;
}

/** A record in a few words, for the traffic view. */
export function describeRecord(record: RecordData): string {
  const { payload } = record;
  if (isWellKnown(record, 'T')) {
    const text = new TextDecoder(payload[0] & 0x80 ? 'utf-16be' : 'utf-8').decode(
      payload.subarray(1 + (payload[0] & 0x3f)),
    );
    return `text “${text}”`;
  }
  const app = packageOf(record);
  if (app !== null) return `app ${app}`;
  return uriOf(record) ?? `${mimeTypeOf(record) ?? `TNF ${record.tnf}`}, ${payload.length} bytes`;
}
