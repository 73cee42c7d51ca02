/**
 * SQLite's official WebAssembly build, without its JavaScript, which loads asynchronously and
 * knows the host. Every system call that the build imports fails, so files come only from vfs.ts.
 */
import { libraryFile } from '@apk/load-later';
import { TimeZone } from '@java/util/TimeZone';
import { clock, gap } from '@vm';

type Call = (...args: (number | bigint)[]) => number;
type Named<Name extends string, Type> = Record<`sqlite3_${Name}`, Type>;

export type Exports = Named<
  | 'initialize'
  | 'malloc'
  | 'free'
  | 'vfs_find'
  | 'vfs_register'
  | 'vfs_unregister'
  | 'open_v2'
  | 'close_v2'
  | 'prepare_v2'
  | 'step'
  | 'reset'
  | 'finalize'
  | 'clear_bindings'
  | 'errmsg'
  | 'extended_errcode'
  | 'changes'
  | 'get_autocommit'
  | 'stmt_readonly'
  | 'bind_parameter_count'
  | 'bind_null'
  | 'bind_int64'
  | 'bind_double'
  | 'bind_text'
  | 'bind_blob'
  | 'column_count'
  | 'column_name'
  | 'column_type'
  | 'column_double'
  | 'column_text'
  | 'column_blob'
  | 'column_bytes'
  | 'create_collation'
  | 'create_function'
  | 'user_data'
  | 'value_text'
  | 'value_bytes'
  | 'result_text'
  | 'result_int64'
  | 'result_null'
  | 'progress_handler'
  | 'set_authorizer'
  | '_wasm_db_config_ip',
  Call
> &
  Named<'column_int64' | 'last_insert_rowid', (...args: number[]) => bigint> & {
    __wasm_call_ctors: Call;
    __indirect_function_table: {
      grow(count: number): number;
      set(index: number, value: unknown): void;
    };
  };

interface Memory {
  buffer: ArrayBuffer;
  grow(pages: number): number;
}

/** Node's types leave WebAssembly out. */
interface WebAssemblyApi {
  Memory: new (limits: { initial: number; maximum: number }) => Memory;
  Module: (new (bytes: Uint8Array) => object) & {
    imports(module: object): { module: string; name: string }[];
  };
  Instance: new (module: object, imports: object) => { exports: Record<string, unknown> };
}

const { Instance, Memory, Module } = (globalThis as unknown as { WebAssembly: WebAssemblyApi })
  .WebAssembly;
const PAGE_BYTES = 65_536;
const FIRST_PAGES = 256;
const MOST_PAGES = 8192;
const ENOSYS = 52;
const DAY_MILLIS = 86_400_000;

export class Library {
  readonly c: Exports;
  private readonly memory = new Memory({ initial: FIRST_PAGES, maximum: MOST_PAGES });
  private view = Buffer.from(this.memory.buffer);

  constructor() {
    const module = new Module(libraryFile('@sqlite.org/sqlite-wasm/sqlite3.wasm'));
    const given: Record<string, unknown> = {
      memory: this.memory,
      emscripten_resize_heap: (size: number) => this.grow(size >>> 0),
      emscripten_date_now: () => clock.currentTimeMillis(),
      emscripten_get_now: () => clock.uptimeMillis(),
      environ_sizes_get: (count: number, size: number) =>
        this.setInts(count, [0]) + this.setInts(size, [0]),
      environ_get: () => 0,
      _tzset_js: () => 0,
      _localtime_js: (seconds: bigint, target: number) =>
        this.setInts(target, localTime(Number(seconds) * 1000)),
    };
    const imports: Record<string, Record<string, unknown>> = {};
    for (const { module: group, name } of Module.imports(module))
      (imports[group] ??= {})[name] = given[name] ?? (() => (group === 'env' ? -ENOSYS : ENOSYS));
    this.c = new Instance(module, imports).exports as unknown as Exports;
    this.c.__wasm_call_ctors();
    this.c.sqlite3_initialize();
  }

  /** Valid until the next call into SQLite, which may grow the memory. */
  get heap(): Buffer {
    return this.view;
  }

  /** Gives 0, which is C's word for success. */
  setInts(address: number, values: number[]): number {
    values.forEach((value, index) => this.heap.writeInt32LE(value, address + index * 4));
    return 0;
  }

  bytesAt(address: number, length: number): Int8Array {
    return new Int8Array(this.heap.buffer, address, length);
  }

  textAt(address: number, length = this.heap.indexOf(0, address) - address): string {
    return this.heap.toString('utf8', address, address + length);
  }

  /** Room that the caller frees, with a zero after it. */
  allocate(length: number): number {
    const address =
      this.c.sqlite3_malloc(length + 1) || gap('More memory than the lab gives SQLite');
    this.heap[address + length] = 0;
    return address;
  }

  store(value: string | Int8Array): [address: number, length: number] {
    const length = typeof value === 'string' ? Buffer.byteLength(value) : value.length;
    const address = this.allocate(length);
    if (typeof value === 'string') this.heap.write(value, address);
    else this.heap.set(value, address);
    return [address, length];
  }

  withText<T>(value: string | Int8Array, use: (address: number, length: number) => T): T {
    const [address, length] = this.store(value);
    try {
      return use(address, length);
    } finally {
      this.c.sqlite3_free(address);
    }
  }

  /** A C function pointer. `parameters` has `i` for each 32-bit one, and `j` for each of 64. */
  pointerTo(parameters: string, callback: (...args: never[]) => unknown, returns = true): number {
    const types = Array.from(parameters, (letter) => (letter === 'j' ? 0x7e : 0x7f));
    const signature = [1, 0x60, types.length, ...types, ...(returns ? [1, 0x7f] : [0])];
    // A module with one type, which imports `e.f` and exports it as `f`.
    const bytes = [
      0,
      97,
      115,
      109,
      1,
      0,
      0,
      0,
      1,
      signature.length,
      ...signature,
      2,
      7,
      1,
      1,
      101,
      1,
      102,
      0,
      0,
      7,
      5,
      1,
      1,
      102,
      0,
      0,
    ];
    const table = this.c.__indirect_function_table;
    const index = table.grow(1);
    table.set(
      index,
      new Instance(new Module(Uint8Array.from(bytes)), { e: { f: callback } }).exports.f,
    );
    return index;
  }

  private grow(size: number): boolean {
    const pages = Math.ceil(size / PAGE_BYTES);
    if (pages > MOST_PAGES) return false;
    this.memory.grow(Math.min(MOST_PAGES, Math.ceil(pages * 1.2)) - this.view.length / PAGE_BYTES);
    this.view = Buffer.from(this.memory.buffer);
    return true;
  }
}

/** C's `struct tm`, in the device's zone. */
function localTime(millis: number): number[] {
  const offset = TimeZone.getDefault().offsetAt(millis);
  const date = new Date(millis + offset);
  const year = date.getUTCFullYear();
  const dayOfYear = Math.floor((date.getTime() - Date.UTC(year, 0)) / DAY_MILLIS);
  return [
    date.getUTCSeconds(),
    date.getUTCMinutes(),
    date.getUTCHours(),
    date.getUTCDate(),
    date.getUTCMonth(),
    year - 1900,
    date.getUTCDay(),
    dayOfYear,
    0,
    offset / 1000,
  ];
}
