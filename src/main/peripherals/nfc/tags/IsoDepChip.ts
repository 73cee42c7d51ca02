import { bigEndian, frame, fromHex, readBigEndian, sameBytes } from '@shared/nfc/bytes';
import { CAPABILITY_FILE, NDEF_APPLICATION } from '@shared/nfc/mappings/type4';
import type { TagIdentity } from '@shared/nfc/tag';
import type { TagChip } from './TagChip';

const MESSAGE_FILE = fromHex('E104');
const FILE_SIZE = 2048;

const Status = {
  OK: fromHex('9000'),
  WRONG_LENGTH: fromHex('6700'),
  DENIED: fromHex('6982'),
  NO_FILE_SELECTED: fromHex('6986'),
  NOT_FOUND: fromHex('6A82'),
  WRONG_OFFSET: fromHex('6B00'),
  UNKNOWN_INSTRUCTION: fromHex('6D00'),
  UNKNOWN_CLASS: fromHex('6E00'),
};

/** A reply to every command that begins with `command`. */
export interface ScriptedApdu {
  command: Uint8Array;
  response: Uint8Array;
}

/** An ISO 7816 card with the NDEF application, and whatever other commands its file lists. */
export class IsoDepChip implements TagChip {
  /** The message's file. */
  readonly memory = new Uint8Array(FILE_SIZE);
  readonly blockSize = 1;
  script: ScriptedApdu[] = [];
  hasNdef = true;
  private readonly container = frame(
    fromHex('000F 20 00F6 00F6 0406'),
    MESSAGE_FILE,
    bigEndian(FILE_SIZE, 2),
    0,
    0,
  );
  private inApplication = false;
  private file: Uint8Array | null = null;

  constructor(readonly identity: TagIdentity) {}

  protect(): void {
    this.container[14] = 0xff;
  }

  reset(): void {
    this.inApplication = false;
    this.file = null;
  }

  answer(apdu: Uint8Array): Uint8Array {
    const scripted = this.script.find(({ command }) =>
      sameBytes(command, apdu.subarray(0, command.length)),
    );
    if (scripted) return scripted.response;
    if (apdu.length < 4) return Status.WRONG_LENGTH;
    const [kind, instruction, mode, , length] = apdu;
    if (kind !== 0) return Status.UNKNOWN_CLASS;
    const data = apdu.subarray(5, 5 + length);
    if (instruction === 0xa4) return this.select(mode, data);
    if (instruction !== 0xb0 && instruction !== 0xd6) return Status.UNKNOWN_INSTRUCTION;
    if (!this.file) return Status.NO_FILE_SELECTED;
    const offset = readBigEndian(apdu, 2, 2);
    if (offset >= this.file.length) return Status.WRONG_OFFSET;
    if (instruction === 0xb0)
      return frame(this.file.subarray(offset, offset + (length || 256)), Status.OK);
    if (this.file === this.container || this.container[14] !== 0) return Status.DENIED;
    if (data.length !== length || offset + length > this.file.length) return Status.WRONG_LENGTH;
    this.file.set(data, offset);
    return Status.OK;
  }

  private select(mode: number, name: Uint8Array): Uint8Array {
    if (mode === 4) {
      this.file = null;
      this.inApplication = this.hasNdef && sameBytes(name, NDEF_APPLICATION);
      return this.inApplication ? Status.OK : Status.NOT_FOUND;
    }
    const file = sameBytes(name, CAPABILITY_FILE)
      ? this.container
      : sameBytes(name, MESSAGE_FILE) && this.memory;
    if (!file || !this.inApplication) return Status.NOT_FOUND;
    this.file = file;
    return Status.OK;
  }
}
