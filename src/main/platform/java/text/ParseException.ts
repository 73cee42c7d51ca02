import { api, java } from '@vm';
import { Exception } from '@java/lang/exceptions';

@java('java.text.ParseException')
export class ParseException extends Exception {
  constructor(
    message: string | null = null,
    private offset = 0,
  ) {
    super(message);
  }

  @api('<init>(Ljava/lang/String;I)V') initParseException(
    message: string | null,
    offset: number,
  ): this {
    this.offset = offset;
    return this.initThrowable(message);
  }

  @api('()I') getErrorOffset(): number {
    return this.offset;
  }
}
