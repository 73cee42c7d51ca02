import { api, java } from '@vm';
import { DataInput, withDataInput, type ByteSource } from './DataInput';
import { FilterInputStream } from './FilterInputStream';
import type { InputStream } from './InputStream';
import { forward } from './steps';

@java('java.io.DataInputStream', { implements: [DataInput] })
export class DataInputStream extends withDataInput(FilterInputStream) {
  @api('<init>(Ljava/io/InputStream;)V') initDataInputStream(source: InputStream): this {
    return this.initFilterInputStream(source);
  }
  @api('readUTF(Ljava/io/DataInput;)Ljava/lang/String;', { blocks: true }) static readUtfFrom(
    input: DataInput,
  ): string {
    return forward(input, 'readUTF');
  }
  get byteSource(): ByteSource {
    return this.source;
  }
}
