/** Finds where each thing is used. This passes over all of an app's code, so it decodes little. */
import { damagedDex } from '@apk/dex/DexCursor';
import { dataLength } from '@apk/dex/instructions';
import { OPCODES, type Operation } from '@apk/dex/opcodes';
import type { AppCode, AppMethod, PlatformReference, Referent, Table } from './AppCode';

export interface Use {
  method: AppMethod;
  pc: number;
  /** It stores in a static field. */
  writes: boolean;
}

const TABLES: Partial<Record<Operation, Table>> = {
  invoke: 'method',
  iget: 'field',
  iput: 'field',
  sget: 'field',
  sput: 'field',
  'const-class': 'type',
  'check-cast': 'type',
  'instance-of': 'type',
  'new-array': 'type',
};
const TABLE_OF = Array.from(OPCODES, (opcode) => opcode && TABLES[opcode.operation]);
const LENGTH_OF = Array.from(OPCODES, (opcode) => Number(opcode?.format[0] ?? 0));
const FIRST_STATIC_ACCESS = OPCODES.findIndex((opcode) => opcode?.operation === 'sget');
const UNITS_OFFSET = 16;

function unitsOf({ owner, codeOffset }: AppMethod): Uint16Array {
  const { dex } = owner.file;
  const start = codeOffset + UNITS_OFFSET;
  const length = dex.at(start - 4).int();
  if (start + 2 * length > dex.bytes.length) throw damagedDex('a method runs past the end');
  const offset = dex.bytes.byteOffset + start;
  return offset % 2 === 0
    ? new Uint16Array(dex.bytes.buffer, offset, length)
    : new Uint16Array(dex.bytes.buffer.slice(offset, offset + 2 * length));
}

/** A record is a method's id, a pc, an opcode, and the offset of its referent's previous record. */
const RECORD_SIZE = 4;

/** Every use in an app's code. There may be a million, so they are numbers until asked for. */
export class Uses {
  /** What the app uses of the platform. */
  readonly platform: PlatformReference[] = [];
  private records = new Int32Array(1 << 16);
  private length = RECORD_SIZE;

  constructor(private readonly code: AppCode) {
    for (const method of code.methods) if (method.codeOffset !== 0) this.scan(method);
  }

  has(referent: Referent): boolean {
    return referent.lastUse !== 0;
  }

  *of(referent: Referent): Generator<Use> {
    const { records, code } = this;
    for (let at = referent.lastUse; at !== 0; at = records[at + 3]) {
      const writes = OPCODES[records[at + 2]]?.operation === 'sput';
      yield { method: code.methods[records[at]], pc: records[at + 1], writes };
    }
  }

  private scan(method: AppMethod): void {
    const units = unitsOf(method);
    const { file } = method.owner;
    for (let pc = 0; pc < units.length;) {
      const opcode = units[pc] & 255;
      const table = TABLE_OF[opcode];
      const target = table && this.code.target(file, table, units[pc + 1]);
      // An instance field of the app's own says nothing of levels.
      if (target && (opcode >= FIRST_STATIC_ACCESS || target.kind !== 'field'))
        this.add(target, method.id, pc, opcode);
      const length = (opcode === 0 && dataLength(units, pc)) || LENGTH_OF[opcode];
      if (!length) throw damagedDex(`opcode 0x${opcode.toString(16)} does not exist`);
      pc += length;
    }
  }

  private add(referent: Referent, id: number, pc: number, opcode: number): void {
    const at = this.length;
    if (at === this.records.length) {
      const larger = new Int32Array(2 * at);
      larger.set(this.records);
      this.records = larger;
    }
    if (referent.lastUse === 0 && referent.kind === 'platform') this.platform.push(referent);
    const { records } = this;
    records[at] = id;
    records[at + 1] = pc;
    records[at + 2] = opcode;
    records[at + 3] = referent.lastUse;
    referent.lastUse = at;
    this.length += RECORD_SIZE;
  }
}
