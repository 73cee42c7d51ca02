/** What the bytes of well-known characteristics and descriptors mean. */
import { readMedicalFloat } from './medical-float';
import { shortUuid } from './uuids';

export interface DecodedValue {
  text: string;
  /** The main quantity in it, to plot. */
  number?: number;
}

type Decode = (view: DataView) => DecodedValue;

const quantity = (number: number, unit: string): DecodedValue => ({
  text: `${number} ${unit}`,
  number,
});
const medical = (view: DataView, at: number) => readMedicalFloat(view.getUint16(at, true), 2);

function heartRate(view: DataView): DecodedValue {
  const flags = view.getUint8(0);
  const number = flags & 0x01 ? view.getUint16(1, true) : view.getUint8(1);
  const parts = [`${number} bpm`];
  let at = flags & 0x01 ? 3 : 2;
  if ((flags & 0x06) === 0x04) parts.push('no contact');
  if (flags & 0x08) {
    parts.push(`${view.getUint16(at, true)} kJ`);
    at += 2;
  }
  for (; flags & 0x10 && at < view.byteLength; at += 2)
    parts.push(`RR ${Math.round(view.getUint16(at, true) / 1.024)} ms`);
  return { text: parts.join(', '), number };
}

function bloodPressure(view: DataView): DecodedValue {
  const number = medical(view, 1);
  return { text: `${number}/${medical(view, 3)} ${view.getUint8(0) & 1 ? 'kPa' : 'mmHg'}`, number };
}

const thermometer: Decode = (view) =>
  quantity(readMedicalFloat(view.getInt32(1, true), 4), view.getUint8(0) & 1 ? '°F' : '°C');

const oneOf =
  (...names: string[]): Decode =>
  (view) => ({ text: names[view.getUint8(0)] ?? `Reserved (${view.getUint8(0)})` });

const DECODERS: Record<string, Decode | undefined> = {
  '2902': oneOf('Off', 'Notifications on', 'Indications on', 'Notifications and indications on'),
  '2a06': oneOf('No alert', 'Mild alert', 'High alert'),
  '2a07': (view) => quantity(view.getInt8(0), 'dBm'),
  '2a19': (view) => quantity(view.getUint8(0), '%'),
  '2a1c': thermometer,
  '2a1e': thermometer,
  '2a35': bloodPressure,
  '2a37': heartRate,
  '2a38': oneOf('Other', 'Chest', 'Wrist', 'Finger', 'Hand', 'Ear lobe', 'Foot'),
  '2a53': (view) => quantity(Math.round(view.getUint16(1, true) / 2.56) / 100, 'm/s'),
  '2a63': (view) => quantity(view.getInt16(2, true), 'W'),
  '2a6d': (view) => quantity(view.getUint32(0, true) / 10, 'Pa'),
  '2a6e': (view) => quantity(view.getInt16(0, true) / 100, '°C'),
  '2a6f': (view) => quantity(view.getUint16(0, true) / 100, '%'),
  '2a9d': (view) =>
    view.getUint8(0) & 1
      ? quantity(view.getUint16(1, true) / 100, 'lb')
      : quantity(view.getUint16(1, true) / 200, 'kg'),
};

/** The bytes as text, if they are UTF-8 that a person could read. */
export function readableText(value: Uint8Array): string | null {
  const text = new TextDecoder('utf-8', { ignoreBOM: true }).decode(value);
  return /^[^\p{C}\ufffd]+$/u.test(text.replace(/[\t\r\n]/g, ' ')) ? text : null;
}

/** Null where there is nothing to say beyond the bytes. */
export function decodeValue(uuid: string, value: Uint8Array): DecodedValue | null {
  const decode = DECODERS[shortUuid(uuid)];
  if (!decode) {
    const text = value.length > 2 ? readableText(value) : null;
    return text === null ? null : { text: JSON.stringify(text) };
  }
  try {
    return decode(new DataView(value.buffer, value.byteOffset, value.length));
  } catch (error) {
    if (error instanceof RangeError) return { text: 'Too short for its format' };
    throw error;
  }
}
