import { api, JavaObject, javaPart } from '@vm';
import type { Charset } from './Charset';
import { CodingErrorAction } from './CoderResult';

/** A coder's charset, and what it does about input that it cannot convert. */
@javaPart('java.nio.charset.CharsetDecoder', 'java.nio.charset.CharsetEncoder')
export abstract class Coder extends JavaObject {
  protected abstract readonly owner: Charset;
  protected ifMalformed = CodingErrorAction.REPORT;
  protected ifUnmappable = CodingErrorAction.REPORT;

  @api('()Ljava/nio/charset/Charset;') charset(): Charset {
    return this.owner;
  }

  @api('()Ljava/nio/charset/CodingErrorAction;') malformedInputAction(): CodingErrorAction {
    return this.ifMalformed;
  }

  @api('()Ljava/nio/charset/CodingErrorAction;') unmappableCharacterAction(): CodingErrorAction {
    return this.ifUnmappable;
  }
}
