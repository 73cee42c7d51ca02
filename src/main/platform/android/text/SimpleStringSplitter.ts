import { UnsupportedOperationException } from '@java/lang/exceptions';
import { JavaIterable } from '@java/lang/Iterable';
import { JavaIterator } from '@java/util/Iterator';
import { api, java, javaInterface, JavaObject } from '@vm';

export interface StringSplitter extends JavaIterable<string> {
  setString(text: string): void;
}
export const StringSplitter = javaInterface<StringSplitter>(
  'android.text.TextUtils$StringSplitter',
  { extends: [JavaIterable], methods: { setString: '(Ljava/lang/String;)V' } },
);

@java('android.text.TextUtils$SimpleStringSplitter', { implements: [StringSplitter, JavaIterator] })
export class SimpleStringSplitter
  extends JavaObject
  implements StringSplitter, JavaIterator<string>
{
  private delimiter = '';
  private rest = '';

  @api('<init>(C)V') initSimpleStringSplitter(delimiter: number): this {
    this.delimiter = String.fromCharCode(delimiter);
    return this;
  }

  setString(text: string): void {
    this.rest = text;
  }
  iterator(): this {
    return this;
  }
  hasNext(): boolean {
    return this.rest !== '';
  }

  @api('()Ljava/lang/String;') next(): string {
    const [part] = this.rest.split(this.delimiter, 1);
    this.rest = this.rest.slice(part.length + 1);
    return part;
  }

  remove(): void {
    throw new UnsupportedOperationException();
  }
}
