/** Names each frame for the traffic view, in the terms of the tag's data sheet. */
import { readBigEndian, toHex } from '@shared/nfc/bytes';
import { sectorOf } from '@shared/nfc/classic';
import { recordsIn } from '@shared/nfc/ndef';
import { describeRecord } from '@shared/nfc/records';
import { familyOf, type TagFamily } from '@shared/nfc/tag';
import type { NfcDescription } from '@shared/peripherals/nfc';
import type { Decoded, Decoder } from '../bus-support';

type Names = Record<number, string | undefined>;

const COMMANDS: Record<TagFamily, (command: Uint8Array) => string | undefined> = {
  ultralight([code, page, last]) {
    const names: Names = {
      0x30: `READ page ${page}`,
      0x3a: `FAST_READ pages ${page} to ${last}`,
      0xa2: `WRITE page ${page}`,
      0xa0: `COMPATIBILITY_WRITE page ${page}`,
      0x60: 'GET_VERSION',
      0x39: 'READ_CNT',
      0x3c: 'READ_SIG',
      0x1b: 'PWD_AUTH',
    };
    return names[code];
  },
  classic([code, block]) {
    if (code === 0x60 || code === 0x61)
      return `AUTHENTICATE sector ${sectorOf(block)} with key ${code === 0x60 ? 'A' : 'B'}`;
    const names: Names = {
      0x30: 'READ',
      0xa0: 'WRITE',
      0xc0: 'DECREMENT',
      0xc1: 'INCREMENT',
      0xc2: 'RESTORE',
      0xb0: 'TRANSFER',
    };
    return names[code] && `${names[code]} block ${block}`;
  },
  'iso-dep'(apdu) {
    const offset = readBigEndian(apdu, 2, 2);
    const names: Names = {
      0xa4: `SELECT ${apdu[2] === 4 ? 'application' : 'file'} ${toHex(apdu.subarray(5, 5 + apdu[4]))}`,
      0xb0: `READ BINARY at ${offset}`,
      0xd6: `UPDATE BINARY at ${offset}`,
      0xb2: `READ RECORD ${apdu[2]}`,
      0xca: 'GET DATA',
      0x20: 'VERIFY',
      0x84: 'GET CHALLENGE',
    };
    return names[apdu[1]];
  },
  felica(command) {
    const names: Names = {
      0x00: 'Polling',
      0x04: 'Request Response',
      0x06: `Read Without Encryption, block ${command[15]}`,
      0x08: `Write Without Encryption, block ${command[15]}`,
      0x0c: 'Request System Code',
    };
    return names[command[1]];
  },
  vicinity(command) {
    const block = command[command[0] & 0x20 ? 10 : 2];
    const names: Names = {
      0x01: 'Inventory',
      0x20: `Read block ${block}`,
      0x21: `Write block ${block}`,
      0x22: `Lock block ${block}`,
      0x23: `Read blocks from ${block}`,
      0x25: 'Select',
      0x26: 'Reset to ready',
      0x2b: 'Get system information',
      0x2c: 'Get block security status',
    };
    return names[command[1]];
  },
};

function describeAnswer(family: TagFamily, answer: Uint8Array): string {
  if (family === 'iso-dep')
    return `Status ${toHex(answer.subarray(-2))}${answer.length > 2 ? `, ${answer.length - 2} bytes` : ''}`;
  if (family === 'vicinity' && answer[0] & 1) return `Error ${toHex(answer.subarray(1))}`;
  if (family === 'felica' && [0x07, 0x09].includes(answer[1]) && answer[10] !== 0)
    return `Error ${toHex(answer.subarray(10, 12))}`;
  return answer.length <= 1 ? 'ACK' : `${answer.length} bytes`;
}

function describePush(data: Uint8Array): Decoded {
  return {
    summary: `Push: ${recordsIn(data)?.map(describeRecord).join(', ') ?? 'not NDEF'}`,
    data,
  };
}

export function nfcDecoder(description: NfcDescription): Decoder<'nfc'> {
  const family = description.kind === 'tag' ? familyOf(description.identity) : 'iso-dep';
  return {
    request(request) {
      if (request.type === 'reselect') return { summary: 'Select the tag' };
      if (request.type === 'push') return describePush(request.message);
      return { summary: COMMANDS[family](request.data) ?? 'Unknown command', data: request.data };
    },
    reply(request, answer) {
      if (request.type !== 'transceive') return null;
      return answer
        ? { summary: describeAnswer(family, answer), data: answer }
        : { summary: 'NAK' };
    },
    event: (event) =>
      event.type === 'tap' ? { summary: 'Tapped again' } : describePush(event.message),
  };
}
