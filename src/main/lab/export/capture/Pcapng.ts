import { joinBytes, u16, u32 } from '@shared/usb/layout';
import type { OutputFile } from '../OutputFile';

const Block = { section: 0x0a0d0d0a, interface: 1, packet: 6 };
const Option = { end: 0, comment: 1, name: 2, description: 3, application: 4 };
const BYTE_ORDER_MARK = 0x1a2b3c4d;
const UNKNOWN_LENGTH = new Array<number>(8).fill(0xff);
const LONGEST_OPTION = 0xffff;

export const LinkType = { bluetoothH4WithDirection: 201, usbmon: 220 };

const padding = (length: number) => new Uint8Array(-length & 3);

function options(texts: Partial<Record<keyof typeof Option, string>>): Uint8Array[] {
  const parts = Object.entries(texts).flatMap(([name, text]) => {
    if (!text) return [];
    const value = Buffer.from(text).subarray(0, LONGEST_OPTION);
    const code = Option[name as keyof typeof Option];
    const header = Uint8Array.of(...u16.write(code), ...u16.write(value.length));
    return [header, value, padding(value.length)];
  });
  return parts.length > 0 ? [...parts, new Uint8Array(4)] : [];
}

/** A little-endian pcapng file of one section, with times in microseconds. */
export class Pcapng {
  packets = 0;
  private interfaces = 0;

  constructor(
    private readonly file: OutputFile,
    about: { application: string; comment: string },
  ) {
    const version = [...u16.write(1), ...u16.write(0)];
    const header = Uint8Array.of(...u32.write(BYTE_ORDER_MARK), ...version, ...UNKNOWN_LENGTH);
    this.block(Block.section, [header, ...options(about)]);
  }

  addInterface(linkType: number, about: { name: string; description: string }): number {
    const header = Uint8Array.of(...u32.write(linkType), ...u32.write(0));
    this.block(Block.interface, [header, ...options(about)]);
    return this.interfaces++;
  }

  addPacket(interfaceId: number, micros: number, data: Uint8Array, comment?: string): void {
    const fields = [interfaceId, micros / 2 ** 32, micros % 2 ** 32, data.length, data.length];
    const header = new Uint8Array(Uint32Array.from(fields).buffer);
    this.block(Block.packet, [header, data, padding(data.length), ...options({ comment })]);
    this.packets++;
  }

  private block(type: number, parts: Uint8Array[]): void {
    const length = Uint8Array.from(u32.write(parts.reduce((sum, part) => sum + part.length, 12)));
    this.file.append(joinBytes([Uint8Array.from(u32.write(type)), length, ...parts, length]));
  }
}
