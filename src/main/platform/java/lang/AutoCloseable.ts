import { javaInterface } from '@vm';

export interface AutoCloseable {
  close(): void;
}

export const AutoCloseable = javaInterface<AutoCloseable>('java.lang.AutoCloseable', {
  since: 19,
  methods: { close: '()V' },
});
