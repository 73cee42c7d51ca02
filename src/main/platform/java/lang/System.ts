import {
  api,
  blocking,
  clock,
  field,
  identityHashCode,
  java,
  JavaObject,
  processLocal,
  type Reference,
  type VmProcess,
} from '@vm';
import { ByteArrayInputStream } from '@java/io/ByteArrayInputStream';
import type { InputStream } from '@java/io/InputStream';
import { OutputStream } from '@java/io/OutputStream';
import { PrintStream } from '@java/io/PrintStream';
import { checkSlice } from '@java/util/checks';
import { Collections } from '@java/util/Collections';
import { HashMap } from '@java/util/HashMap';
import type { JavaMap } from '@java/util/Map';
import type { Properties } from '@java/util/Properties';
import { arrayCopy } from './array-copy';
import { IllegalArgumentException, NullPointerException } from './exceptions';
import { Runtime } from './Runtime';
import { ENVIRONMENT_VARIABLES, initialProperties } from './system-properties';

@java('dreamlab.ProcessOutputStream', { hidden: true })
class ProcessOutputStream extends OutputStream {
  constructor(
    private readonly process: VmProcess,
    private readonly stream: 'out' | 'err',
  ) {
    super();
  }

  write(byte: number): void {
    this.process.host.write(this.stream, Uint8Array.of(byte));
  }

  override writeRange(bytes: Int8Array, offset: number, count: number): void {
    checkSlice(bytes.length, offset, count);
    this.process.host.write(this.stream, new Uint8Array(bytes.subarray(offset, offset + count)));
  }
}

const streams = processLocal((process) => ({
  in: new ByteArrayInputStream().initByteArrayInputStream(new Int8Array(0)) as InputStream,
  out: new PrintStream().initPrintStream(new ProcessOutputStream(process, 'out')),
  err: new PrintStream().initPrintStream(new ProcessOutputStream(process, 'err')),
}));

const settings = processLocal(() => ({ properties: initialProperties() }));

function checkKey(key: string | null): string {
  if (key === null) throw new NullPointerException("key can't be null");
  if (key === '') throw new IllegalArgumentException("key can't be empty");
  return key;
}

@java('java.lang.System', { final: true })
export class System extends JavaObject {
  @field('Ljava/io/InputStream;') static get in(): InputStream {
    return streams().in;
  }

  @field('Ljava/io/PrintStream;') static get out(): PrintStream {
    return streams().out;
  }

  @field('Ljava/io/PrintStream;') static get err(): PrintStream {
    return streams().err;
  }

  @api('(Ljava/io/InputStream;)V') static setIn(stream: InputStream): void {
    streams().in = stream;
  }

  @api('(Ljava/io/PrintStream;)V') static setOut(stream: PrintStream): void {
    streams().out = stream;
  }

  @api('(Ljava/io/PrintStream;)V') static setErr(stream: PrintStream): void {
    streams().err = stream;
  }

  @api('(Ljava/lang/Object;ILjava/lang/Object;II)V') static arraycopy(
    source: object | null,
    from: number,
    target: object | null,
    to: number,
    count: number,
  ): void {
    arrayCopy(source, from, target, to, count);
  }

  @api('()J') static currentTimeMillis(): bigint {
    return BigInt(clock.currentTimeMillis());
  }

  @api('()J') static nanoTime(): bigint {
    return BigInt(Math.floor(clock.uptime() * 1e6));
  }

  @api('(Ljava/lang/Object;)I') static identityHashCode(value: Reference): number {
    return identityHashCode(value);
  }

  @api('()Ljava/lang/String;', { since: 19 }) static lineSeparator(): string {
    return '\n';
  }

  @api('()Ljava/util/Properties;') static getProperties(): Properties {
    return settings().properties;
  }

  @api('(Ljava/util/Properties;)V') static setProperties(properties: Properties | null): void {
    settings().properties = properties ?? initialProperties();
  }

  @api('(Ljava/lang/String;)Ljava/lang/String;')
  @api('(Ljava/lang/String;Ljava/lang/String;)Ljava/lang/String;')
  static getProperty(key: string | null, fallback: string | null = null): string | null {
    return settings().properties.getProperty(checkKey(key)) ?? fallback;
  }

  @api('(Ljava/lang/String;Ljava/lang/String;)Ljava/lang/String;') static setProperty(
    key: string | null,
    value: string,
  ): string | null {
    return settings().properties.setProperty(checkKey(key), value) as string | null;
  }

  @api('(Ljava/lang/String;)Ljava/lang/String;') static clearProperty(
    key: string | null,
  ): string | null {
    return settings().properties.remove(checkKey(key)) as string | null;
  }

  @api('(Ljava/lang/String;)Ljava/lang/String;') static getenv(name: string): string | null {
    return ENVIRONMENT_VARIABLES.get(name.toString()) ?? null;
  }

  @api('getenv()Ljava/util/Map;') static environment(): JavaMap {
    const variables = new HashMap<string, string>();
    for (const [name, value] of ENVIRONMENT_VARIABLES) variables.put(name, value);
    return Collections.unmodifiableMap(variables);
  }

  /** Android has none. */
  @api('()Ljava/lang/SecurityManager;') static getSecurityManager(): null {
    return null;
  }

  @api('()V') @api('runFinalization()V') static gc(): void {
    Runtime.getRuntime().gc();
  }

  @api('(Ljava/lang/String;)V') @api('load(Ljava/lang/String;)V') static loadLibrary(
    name: string,
  ): void {
    Runtime.getRuntime().loadLibrary(name);
  }

  @api('(Ljava/lang/String;)Ljava/lang/String;') static mapLibraryName(name: string): string {
    return `lib${name.toString()}.so`;
  }

  @api('(I)V', { blocks: true }) static exit(status: number): void {
    return blocking(Runtime.getRuntime().exiting(status));
  }
}
