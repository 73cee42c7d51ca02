import { api, java } from '@vm';
import { JavaNumber } from '@java/lang/Number';
import { integerToFloat, longToInt } from '@java/lang/numbers/casts';

@java('java.util.concurrent.atomic.LongAdder', { since: 24, newable: true })
export class LongAdder extends JavaNumber {
  private total = 0n;

  @api('(J)V') add(amount: bigint): void {
    this.total = BigInt.asIntN(64, this.total + amount);
  }
  @api('()V') increment(): void {
    this.add(1n);
  }
  @api('()V') decrement(): void {
    this.add(-1n);
  }
  @api('()J') sum(): bigint {
    return this.total;
  }
  @api('()V') reset(): void {
    this.total = 0n;
  }

  @api('()J') sumThenReset(): bigint {
    const { total } = this;
    this.reset();
    return total;
  }

  intValue(): number {
    return longToInt(this.total);
  }
  longValue(): bigint {
    return this.total;
  }
  floatValue(): number {
    return integerToFloat(this.total);
  }
  doubleValue(): number {
    return Number(this.total);
  }
  override toString(): string {
    return String(this.total);
  }
}
