/** A Bluetooth UUID is held in full, in lower case with dashes, as `java.util.UUID` prints it. */
const BASE = '-0000-1000-8000-00805f9b34fb';

/** Takes 4, 8 or 32 hex digits, with or without dashes. Null for anything else. */
export function parseUuid(text: string): string | null {
  const digits = text.toLowerCase().replace(/^0x|-/g, '');
  if (!/^([\da-f]{4}|[\da-f]{8}|[\da-f]{32})$/.test(digits)) return null;
  if (digits.length < 32) return digits.padStart(8, '0') + BASE;
  return digits.replace(/(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-');
}

export function fullUuid(text: string): string {
  const uuid = parseUuid(text);
  if (uuid === null) throw new Error(`${text} is not a Bluetooth UUID`);
  return uuid;
}

/** The 4 or 8 digits of an assigned number. Any other UUID stays as it is. */
export function shortUuid(uuid: string): string {
  return uuid.endsWith(BASE) ? uuid.slice(uuid.startsWith('0000') ? 4 : 0, 8) : uuid;
}

/** The descriptor that a client writes to turn notifications or indications on. */
export const CLIENT_CONFIGURATION = `00002902${BASE}`;
export const SERIAL_PORT_PROFILE = `00001101${BASE}`;

/** Named as the peripheral sees them. */
export const NordicUart = {
  service: '6e400001-b5a3-f393-e0a9-e50e24dcca9e',
  receive: '6e400002-b5a3-f393-e0a9-e50e24dcca9e',
  transmit: '6e400003-b5a3-f393-e0a9-e50e24dcca9e',
};
