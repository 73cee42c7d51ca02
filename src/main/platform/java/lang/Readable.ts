import { javaInterface } from '@vm';
import type { CharBuffer } from '@java/nio/CharBuffer';

export interface Readable {
  readBuffer(target: CharBuffer): number;
}

export const Readable = javaInterface<Readable>('java.lang.Readable', {
  methods: { readBuffer: 'read(Ljava/nio/CharBuffer;)I' },
});
