/** The channel interfaces, and the exceptions of `java.nio.channels`. */
import { java, javaInterface } from '@vm';
import { Closeable } from '@java/io/Closeable';
import { IOException } from '@java/io/exceptions';
import { IllegalStateException } from '@java/lang/exceptions';
import type { ByteBuffer } from '../ByteBuffer';

export interface Channel extends Closeable {
  isOpen(): boolean;
}
export const Channel = javaInterface<Channel>('java.nio.channels.Channel', {
  extends: [Closeable],
  methods: { isOpen: '()Z' },
});

export interface ReadableByteChannel extends Channel {
  read(target: ByteBuffer): number;
}
export const ReadableByteChannel = javaInterface<ReadableByteChannel>(
  'java.nio.channels.ReadableByteChannel',
  { extends: [Channel], methods: { read: ['(Ljava/nio/ByteBuffer;)I', { blocks: true }] } },
);

export interface WritableByteChannel extends Channel {
  write(source: ByteBuffer): number;
}
export const WritableByteChannel = javaInterface<WritableByteChannel>(
  'java.nio.channels.WritableByteChannel',
  { extends: [Channel], methods: { write: ['(Ljava/nio/ByteBuffer;)I', { blocks: true }] } },
);

export const ByteChannel = javaInterface<object>('java.nio.channels.ByteChannel', {
  extends: [ReadableByteChannel, WritableByteChannel],
});

@java('java.nio.channels.ClosedChannelException')
export class ClosedChannelException extends IOException {}

@java('java.nio.channels.NonReadableChannelException')
export class NonReadableChannelException extends IllegalStateException {}

@java('java.nio.channels.NonWritableChannelException')
export class NonWritableChannelException extends IllegalStateException {}

@java('java.nio.channels.OverlappingFileLockException')
export class OverlappingFileLockException extends IllegalStateException {}
