import { api, field, java, JavaObject } from '@vm';
import { IOException } from '@java/io/exceptions';
import { UnsupportedOperationException } from '@java/lang/exceptions';
import { BufferOverflowException, BufferUnderflowException } from '../exceptions';

@java('java.nio.charset.CharacterCodingException')
export class CharacterCodingException extends IOException {}

/** Bad input of a known length. */
class BadInputException extends CharacterCodingException {
  constructor(protected inputLength = 0) {
    super();
  }

  override getMessage(): string {
    return `Input length = ${this.inputLength}`;
  }
}

@java('java.nio.charset.MalformedInputException')
export class MalformedInputException extends BadInputException {
  @api('()I') getInputLength(): number {
    return this.inputLength;
  }
}

@java('java.nio.charset.UnmappableCharacterException')
export class UnmappableCharacterException extends BadInputException {
  @api('()I') getInputLength(): number {
    return this.inputLength;
  }
}

@java('java.nio.charset.CodingErrorAction')
export class CodingErrorAction extends JavaObject {
  @field('Ljava/nio/charset/CodingErrorAction;') static readonly IGNORE = new CodingErrorAction(
    'IGNORE',
  );
  @field('Ljava/nio/charset/CodingErrorAction;') static readonly REPLACE = new CodingErrorAction(
    'REPLACE',
  );
  @field('Ljava/nio/charset/CodingErrorAction;') static readonly REPORT = new CodingErrorAction(
    'REPORT',
  );

  constructor(private readonly label: string) {
    super();
  }

  override toString(): string {
    return this.label;
  }
}

@java('java.nio.charset.CoderResult')
export class CoderResult extends JavaObject {
  @field('Ljava/nio/charset/CoderResult;') static readonly UNDERFLOW = new CoderResult('UNDERFLOW');
  @field('Ljava/nio/charset/CoderResult;') static readonly OVERFLOW = new CoderResult('OVERFLOW');

  constructor(
    private readonly kind: 'UNDERFLOW' | 'OVERFLOW' | 'MALFORMED' | 'UNMAPPABLE',
    private readonly inputLength = 0,
  ) {
    super();
  }

  @api('()Z') isUnderflow(): boolean {
    return this.kind === 'UNDERFLOW';
  }

  @api('()Z') isOverflow(): boolean {
    return this.kind === 'OVERFLOW';
  }

  @api('()Z') isMalformed(): boolean {
    return this.kind === 'MALFORMED';
  }

  @api('()Z') isUnmappable(): boolean {
    return this.kind === 'UNMAPPABLE';
  }

  @api('()Z') isError(): boolean {
    return this.inputLength > 0;
  }

  @api('()I') length(): number {
    if (!this.isError()) throw new UnsupportedOperationException();
    return this.inputLength;
  }

  @api('()V') throwException(): never {
    if (this.isUnderflow()) throw new BufferUnderflowException();
    if (this.isOverflow()) throw new BufferOverflowException();
    throw new (this.isMalformed() ? MalformedInputException : UnmappableCharacterException)(
      this.inputLength,
    );
  }

  override toString(): string {
    return this.isError() ? `${this.kind}[${this.inputLength}]` : this.kind;
  }
}
