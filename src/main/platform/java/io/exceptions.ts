/** The exceptions of `java.io`. */
import { api, field, java } from '@vm';
import { JavaError } from '@java/lang/errors';
import { Exception, RuntimeException } from '@java/lang/exceptions';

@java('java.io.IOException')
export class IOException extends Exception {}

@java('java.io.CharConversionException')
export class CharConversionException extends IOException {}

@java('java.io.EOFException')
export class EOFException extends IOException {}

@java('java.io.FileNotFoundException')
export class FileNotFoundException extends IOException {}

@java('java.io.ObjectStreamException')
export class ObjectStreamException extends IOException {}

@java('java.io.SyncFailedException')
export class SyncFailedException extends IOException {}

@java('java.io.UnsupportedEncodingException')
export class UnsupportedEncodingException extends IOException {}

@java('java.io.UTFDataFormatException')
export class UTFDataFormatException extends IOException {}

@java('java.io.InvalidObjectException')
export class InvalidObjectException extends ObjectStreamException {}

@java('java.io.NotActiveException')
export class NotActiveException extends ObjectStreamException {}

@java('java.io.NotSerializableException')
export class NotSerializableException extends ObjectStreamException {}

@java('java.io.StreamCorruptedException')
export class StreamCorruptedException extends ObjectStreamException {}

@java('java.io.UncheckedIOException', { since: 24 })
export class UncheckedIOException extends RuntimeException {}

@java('java.io.IOError', { since: 9 })
export class IOError extends JavaError {}

@java('java.io.InterruptedIOException')
export class InterruptedIOException extends IOException {
  @field('I') bytesTransferred = 0;
}

@java('java.io.InvalidClassException')
export class InvalidClassException extends ObjectStreamException {
  @field('Ljava/lang/String;') classname: string | null = null;

  @api('<init>(Ljava/lang/String;Ljava/lang/String;)V') initForClass(
    name: string,
    reason: string,
  ): this {
    this.classname = name;
    return this.initThrowable(`${name}; ${reason}`);
  }
}

@java('java.io.OptionalDataException')
export class OptionalDataException extends ObjectStreamException {
  @field('Z') eof = false;
  @field('I') length = 0;
}
