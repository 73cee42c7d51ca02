import { api, java } from '@vm';
import { IllegalArgumentException } from '@java/lang/exceptions';

@java('java.nio.charset.IllegalCharsetNameException')
export class IllegalCharsetNameException extends IllegalArgumentException {
  @api('()Ljava/lang/String;') getCharsetName(): string | null {
    return this.getMessage();
  }
}

@java('java.nio.charset.UnsupportedCharsetException')
export class UnsupportedCharsetException extends IllegalArgumentException {
  @api('()Ljava/lang/String;') getCharsetName(): string | null {
    return this.getMessage();
  }
}
