import { api, field, java, JavaObject } from '@vm';
import { Serializable } from '@java/io/Serializable';
import { IllegalArgumentException } from '@java/lang/exceptions';
import { RoundingMode } from './RoundingMode';

@java('java.math.MathContext', { final: true, implements: [Serializable] })
export class MathContext extends JavaObject {
  @field('Ljava/math/MathContext;') static readonly UNLIMITED = new MathContext();
  @field('Ljava/math/MathContext;') static readonly DECIMAL32 = new MathContext(
    7,
    RoundingMode.HALF_EVEN,
  );
  @field('Ljava/math/MathContext;') static readonly DECIMAL64 = new MathContext(
    16,
    RoundingMode.HALF_EVEN,
  );
  @field('Ljava/math/MathContext;') static readonly DECIMAL128 = new MathContext(
    34,
    RoundingMode.HALF_EVEN,
  );

  constructor(
    private precision = 0,
    private mode: RoundingMode = RoundingMode.HALF_UP,
  ) {
    super();
  }

  @api('<init>(I)V')
  @api('<init>(ILjava/math/RoundingMode;)V')
  initMathContext(precision: number, mode: RoundingMode = RoundingMode.HALF_UP): this {
    if (precision < 0) throw new IllegalArgumentException('Digits < 0');
    this.precision = precision;
    this.mode = mode;
    return this;
  }

  @api('()I') getPrecision(): number {
    return this.precision;
  }

  @api('()Ljava/math/RoundingMode;') getRoundingMode(): RoundingMode {
    return this.mode;
  }

  override equals(other: unknown): boolean {
    return (
      other instanceof MathContext && other.precision === this.precision && other.mode === this.mode
    );
  }

  override hashCode(): number {
    return (this.precision + Math.imul(this.mode.hashCode(), 59)) | 0;
  }

  override toString(): string {
    return `precision=${this.precision} roundingMode=${this.mode}`;
  }
}
