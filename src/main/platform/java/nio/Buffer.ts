import { api, java, JavaObject } from '@vm';
import { IllegalArgumentException } from '@java/lang/exceptions';
import { InvalidMarkException } from './exceptions';

@java('java.nio.Buffer', {
  abstract: {
    isReadOnly: '()Z',
    isDirect: '()Z',
    hasArray: '()Z',
    array: ['()Ljava/lang/Object;', { since: 9 }],
    arrayOffset: '()I',
  },
})
export abstract class JavaBuffer extends JavaObject {
  protected size = 0;
  protected cursor = 0;
  protected end = 0;
  protected marked = -1;

  @api('()I') capacity(): number {
    return this.size;
  }
  @api('()I') position(): number {
    return this.cursor;
  }
  @api('()I') limit(): number {
    return this.end;
  }
  @api('()I') remaining(): number {
    return this.end - this.cursor;
  }
  @api('()Z') hasRemaining(): boolean {
    return this.cursor < this.end;
  }

  @api('position(I)Ljava/nio/Buffer;') setPosition(position: number): this {
    if (position < 0) throw new IllegalArgumentException(`newPosition < 0: (${position} < 0)`);
    if (position > this.end)
      throw new IllegalArgumentException(`newPosition > limit: (${position} > ${this.end})`);
    if (this.marked > position) this.marked = -1;
    this.cursor = position;
    return this;
  }

  @api('limit(I)Ljava/nio/Buffer;') setLimit(limit: number): this {
    if (limit < 0) throw new IllegalArgumentException(`newLimit < 0: (${limit} < 0)`);
    if (limit > this.size)
      throw new IllegalArgumentException(`newLimit > capacity: (${limit} > ${this.size})`);
    this.end = limit;
    return this.setPosition(Math.min(this.cursor, limit));
  }

  @api('()Ljava/nio/Buffer;') mark(): this {
    this.marked = this.cursor;
    return this;
  }

  @api('()Ljava/nio/Buffer;') reset(): this {
    if (this.marked < 0) throw new InvalidMarkException();
    return this.setPosition(this.marked);
  }

  @api('()Ljava/nio/Buffer;') clear(): this {
    return this.setLimit(this.size).rewind();
  }
  @api('()Ljava/nio/Buffer;') flip(): this {
    return this.setLimit(this.cursor).rewind();
  }

  @api('()Ljava/nio/Buffer;') rewind(): this {
    this.marked = -1;
    return this.setPosition(0);
  }
}
