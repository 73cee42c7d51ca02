import { api, java } from '@vm';
import { Exception } from '@java/lang/exceptions';

@java('java.net.URISyntaxException')
export class URISyntaxException extends Exception {
  constructor(
    private input = '',
    private reason = '',
    private index = -1,
  ) {
    super();
  }

  @api('<init>(Ljava/lang/String;Ljava/lang/String;)V')
  @api('<init>(Ljava/lang/String;Ljava/lang/String;I)V')
  initURISyntaxException(input: string, reason: string, index = -1): this {
    this.input = input.toString();
    this.reason = reason.toString();
    this.index = index;
    return this;
  }

  @api('()Ljava/lang/String;') getInput(): string {
    return this.input;
  }

  @api('()Ljava/lang/String;') getReason(): string {
    return this.reason;
  }

  @api('()I') getIndex(): number {
    return this.index;
  }

  override getMessage(): string {
    return `${this.reason}${this.index < 0 ? '' : ` at index ${this.index}`}: ${this.input}`;
  }
}
