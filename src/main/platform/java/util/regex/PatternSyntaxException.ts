import { api, java } from '@vm';
import { IllegalArgumentException } from '@java/lang/exceptions';

@java('java.util.regex.PatternSyntaxException')
export class PatternSyntaxException extends IllegalArgumentException {
  constructor(
    private description: string | null = null,
    private pattern: string | null = null,
    private index = -1,
  ) {
    super();
  }

  @api('<init>(Ljava/lang/String;Ljava/lang/String;I)V') initPatternSyntaxException(
    description: string | null,
    pattern: string | null,
    index: number,
  ): this {
    this.description = description;
    this.pattern = pattern;
    this.index = index;
    return this;
  }

  @api('()Ljava/lang/String;') getDescription(): string | null {
    return this.description;
  }

  @api('()Ljava/lang/String;') getPattern(): string | null {
    return this.pattern;
  }

  @api('()I') getIndex(): number {
    return this.index;
  }

  override getMessage(): string {
    const { description, pattern, index } = this;
    if (index < 0) return `${description}\n${pattern}`;
    const caret = pattern !== null && index < pattern.length ? `\n${' '.repeat(index)}^` : '';
    return `${description} near index ${index}\n${pattern}${caret}`;
  }
}
