import { api, java, JavaObject } from '@vm';
import { InputStream } from '@java/io/InputStream';
import { OutputStream } from '@java/io/OutputStream';
import { ByteBuffer } from '../ByteBuffer';
import { ClosedChannelException, ReadableByteChannel, WritableByteChannel } from './Channel';

abstract class StreamChannel<Stream extends { close(): void }> extends JavaObject {
  private open = true;

  constructor(private readonly wrapped: Stream) {
    super();
  }

  protected get stream(): Stream {
    if (!this.open) throw new ClosedChannelException();
    return this.wrapped;
  }

  isOpen(): boolean {
    return this.open;
  }

  close(): void {
    this.open = false;
    this.wrapped.close();
  }
}

@java('java.nio.channels.Channels$Source', { hidden: true, implements: [ReadableByteChannel] })
class Source extends StreamChannel<InputStream> {
  read(target: ByteBuffer): number {
    const bytes = new Int8Array(Math.min(target.remaining(), 8192));
    const count = this.stream.readArray(bytes);
    if (count > 0) target.putArray(bytes, 0, count);
    return count;
  }
}

@java('java.nio.channels.Channels$Sink', { hidden: true, implements: [WritableByteChannel] })
class Sink extends StreamChannel<OutputStream> {
  write(source: ByteBuffer): number {
    const { stream } = this;
    const bytes = new Int8Array(source.remaining());
    source.getArray(bytes, 0, bytes.length);
    stream.writeArray(bytes);
    return bytes.length;
  }
}

@java('java.nio.channels.Channels$Input', { hidden: true })
class Input extends InputStream {
  constructor(private readonly channel: ReadableByteChannel) {
    super();
  }

  read(): number {
    const one = new Int8Array(1);
    return this.readRange(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
  }

  override readRange(buffer: Int8Array, offset: number, count: number): number {
    return count === 0 ? 0 : this.channel.read(ByteBuffer.wrap(buffer, offset, count));
  }

  override close(): void {
    this.channel.close();
  }
}

@java('java.nio.channels.Channels$Output', { hidden: true })
class Output extends OutputStream {
  constructor(private readonly channel: WritableByteChannel) {
    super();
  }

  write(byte: number): void {
    this.writeRange(Int8Array.of(byte), 0, 1);
  }

  override writeRange(bytes: Int8Array, offset: number, count: number): void {
    for (const buffer = ByteBuffer.wrap(bytes, offset, count); buffer.hasRemaining();)
      this.channel.write(buffer);
  }

  override close(): void {
    this.channel.close();
  }
}

@java('java.nio.channels.Channels')
export class Channels extends JavaObject {
  @api('(Ljava/io/InputStream;)Ljava/nio/channels/ReadableByteChannel;') static newChannel(
    stream: InputStream,
  ): ReadableByteChannel {
    return new Source(stream);
  }

  @api('newChannel(Ljava/io/OutputStream;)Ljava/nio/channels/WritableByteChannel;')
  static newWritableChannel(stream: OutputStream): WritableByteChannel {
    return new Sink(stream);
  }

  @api('(Ljava/nio/channels/ReadableByteChannel;)Ljava/io/InputStream;') static newInputStream(
    channel: ReadableByteChannel,
  ): InputStream {
    return new Input(channel);
  }

  @api('(Ljava/nio/channels/WritableByteChannel;)Ljava/io/OutputStream;') static newOutputStream(
    channel: WritableByteChannel,
  ): OutputStream {
    return new Output(channel);
  }
}
