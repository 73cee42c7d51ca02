import { api, clock, field, java, stringOf } from '@vm';
import { InputStream, readAll } from '@java/io/InputStream';
import { OutputStream } from '@java/io/OutputStream';
import { readText, type Reader } from '@java/io/Reader';
import type { Writer } from '@java/io/Writer';
import { JavaDate } from './Date';
import { setOf } from './HashSet';
import { Hashtable } from './Hashtable';
import { SnapshotIterator, type Enumeration } from './Iterator';
import { entriesOf } from './Map';
import { commentLines, parseProperties, propertyLine } from './properties-format';
import type { JavaSet } from './Set';

@java('java.util.Properties', { newable: true })
export class Properties extends Hashtable {
  @field('Ljava/util/Properties;') defaults: Properties | null = null;

  @api('<init>(Ljava/util/Properties;)V') initProperties(defaults: Properties | null): this {
    this.defaults = defaults;
    return this;
  }

  @api('(Ljava/lang/String;)Ljava/lang/String;') getProperty(key: string): string | null {
    const value = Hashtable.prototype.get.call(this, key);
    return typeof value === 'string' ? value : (this.defaults?.getProperty(key) ?? null);
  }

  @api('getProperty(Ljava/lang/String;Ljava/lang/String;)Ljava/lang/String;') getPropertyOr(
    key: string,
    fallback: string | null,
  ): string | null {
    return this.getProperty(key) ?? fallback;
  }
  @api('(Ljava/lang/String;Ljava/lang/String;)Ljava/lang/Object;') setProperty(
    key: string,
    value: string,
  ): unknown {
    return this.put(key, value);
  }
  @api('()Ljava/util/Enumeration;') propertyNames(): Enumeration {
    return new SnapshotIterator([...this.withDefaults().keys()]);
  }
  @api('()Ljava/util/Set;', { since: 9 }) stringPropertyNames(): JavaSet {
    return setOf(
      [...this.withDefaults()]
        .filter((pair) => pair.every((part) => typeof part === 'string'))
        .map(([key]) => key),
    );
  }

  @api('(Ljava/io/InputStream;)V') @api('(Ljava/io/Reader;)V', { since: 9 }) load(
    source: InputStream | Reader,
  ): void {
    const text =
      source instanceof InputStream
        ? Buffer.from(readAll(source)).toString('latin1')
        : readText(source);
    for (const [key, value] of parseProperties(text)) this.put(key, value);
  }

  @api('(Ljava/io/OutputStream;Ljava/lang/String;)V')
  @api('(Ljava/io/Writer;Ljava/lang/String;)V', { since: 9 })
  @api('save(Ljava/io/OutputStream;Ljava/lang/String;)V')
  store(target: OutputStream | Writer, comment: string | null): void {
    const toBytes = target instanceof OutputStream;
    const lines = [
      ...(comment === null ? [] : commentLines(comment)),
      `#${new JavaDate(clock.currentTimeMillis()).toString()}`,
      ...entriesOf(this).map(([key, value]) =>
        propertyLine(stringOf(key), stringOf(value), toBytes),
      ),
    ];
    const text = `${lines.join('\n')}\n`;
    if (toBytes) target.writeArray(new Int8Array(Buffer.from(text, 'latin1')));
    else target.writeString(text);
    target.flush();
  }

  @api('(Ljava/io/PrintStream;)V') @api('(Ljava/io/PrintWriter;)V') list(printer: {
    printlnString(line: string): void;
  }): void {
    printer.printlnString('-- listing properties --');
    for (const [key, value] of this.withDefaults()) {
      const text = stringOf(value);
      printer.printlnString(
        `${stringOf(key)}=${text.length > 40 ? `${text.slice(0, 37)}...` : text}`,
      );
    }
  }

  private withDefaults(): Map<unknown, unknown> {
    return new Map([...(this.defaults?.withDefaults() ?? []), ...entriesOf(this)]);
  }
}
