import { javaInterface } from '@vm';
import { AutoCloseable } from '@java/lang/AutoCloseable';
import { DataInput } from './DataInput';
import { DataOutput } from './DataOutput';
import type { InputStream } from './InputStream';
import { Serializable } from './Serializable';

export interface ObjectInput
  extends
    DataInput,
    Pick<InputStream, 'read' | 'readArray' | 'readRange' | 'skip' | 'available' | 'close'> {
  readObject(): unknown;
}
export const ObjectInput = javaInterface<ObjectInput>('java.io.ObjectInput', {
  extends: [DataInput, AutoCloseable],
  methods: {
    readObject: '()Ljava/lang/Object;',
    read: '()I',
    readArray: 'read([B)I',
    readRange: 'read([BII)I',
    skip: '(J)J',
    available: '()I',
    close: '()V',
  },
});

export interface ObjectOutput extends DataOutput {
  writeObject(value: unknown): void;
  flush(): void;
  close(): void;
}
export const ObjectOutput = javaInterface<ObjectOutput>('java.io.ObjectOutput', {
  extends: [DataOutput, AutoCloseable],
  methods: { writeObject: '(Ljava/lang/Object;)V', flush: '()V', close: '()V' },
});

export interface Externalizable {
  writeExternal(output: ObjectOutput): void;
  readExternal(input: ObjectInput): void;
}
export const Externalizable = javaInterface<Externalizable>('java.io.Externalizable', {
  extends: [Serializable],
  methods: { writeExternal: '(Ljava/io/ObjectOutput;)V', readExternal: '(Ljava/io/ObjectInput;)V' },
});
