/** The exceptions of `java.nio`. */
import { java } from '@vm';
import {
  IllegalStateException,
  RuntimeException,
  UnsupportedOperationException,
} from '@java/lang/exceptions';

@java('java.nio.BufferOverflowException')
export class BufferOverflowException extends RuntimeException {}

@java('java.nio.BufferUnderflowException')
export class BufferUnderflowException extends RuntimeException {}

@java('java.nio.InvalidMarkException')
export class InvalidMarkException extends IllegalStateException {}

@java('java.nio.ReadOnlyBufferException')
export class ReadOnlyBufferException extends UnsupportedOperationException {}
