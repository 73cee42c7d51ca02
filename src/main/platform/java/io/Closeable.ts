import { javaInterface } from '@vm';
import { AutoCloseable } from '@java/lang/AutoCloseable';

export interface Closeable {
  close(): void;
}
export const Closeable = javaInterface<Closeable>('java.io.Closeable', {
  extends: [AutoCloseable],
  methods: { close: ['()V', { blocks: true }] },
});

export interface Flushable {
  flush(): void;
}
export const Flushable = javaInterface<Flushable>('java.io.Flushable', {
  methods: { flush: ['()V', { blocks: true }] },
});
