import {
  api,
  currentThread,
  hasBlockingString,
  javaPart,
  stringOf,
  withStringOf,
  type Extendable,
  type JavaObject,
} from '@vm';
import { doubleToString, floatToString } from '@java/lang/numbers/float-text';
import { stringOfChars } from '@java/lang/strings';
import { InterruptedIOException, IOException } from './exceptions';

/** The `print` and `println` overloads, and the error flag, of `PrintStream` and `PrintWriter`. */
export function withPrinting<Base extends Extendable<JavaObject>>(base: Base) {
  @javaPart('java.io.PrintStream', 'java.io.PrintWriter')
  abstract class Printing extends base {
    protected failed = false;

    protected abstract emit(text: string): void;
    protected abstract printLine(line: string): void;

    @api('print(Ljava/lang/String;)V') printString(text: string | null): void {
      this.emit(text ?? 'null');
    }
    @api('print(Ljava/lang/Object;)V', { blocks: true }) printObject(value: unknown): void {
      if (hasBlockingString(value)) return withStringOf(value, (text) => this.printObject(text));
      this.emit(stringOf(value));
    }
    @api('print(Z)V') @api('print(I)V') @api('print(J)V') printPrimitive(
      value: boolean | number | bigint,
    ): void {
      this.emit(String(value));
    }
    @api('print(C)V') printChar(char: number): void {
      this.emit(String.fromCharCode(char));
    }
    @api('print([C)V') printChars(chars: Uint16Array): void {
      this.emit(stringOfChars(chars));
    }
    @api('print(F)V') printFloat(value: number): void {
      this.emit(floatToString(value));
    }
    @api('print(D)V') printDouble(value: number): void {
      this.emit(doubleToString(value));
    }
    @api('println(Ljava/lang/Object;)V', { blocks: true }) printlnObject(value: unknown): void {
      if (hasBlockingString(value)) return withStringOf(value, (text) => this.printlnObject(text));
      this.printLine(stringOf(value));
    }
    @api('println(Ljava/lang/String;)V') printlnString(line: string | null): void {
      this.printLine(line ?? 'null');
    }
    @api('println(Z)V') @api('println(I)V') @api('println(J)V') printlnPrimitive(
      value: boolean | number | bigint,
    ): void {
      this.printLine(String(value));
    }
    @api('println(C)V') printlnChar(char: number): void {
      this.printLine(String.fromCharCode(char));
    }
    @api('println([C)V') printlnChars(chars: Uint16Array): void {
      this.printLine(stringOfChars(chars));
    }
    @api('println(F)V') printlnFloat(value: number): void {
      this.printLine(floatToString(value));
    }
    @api('println(D)V') printlnDouble(value: number): void {
      this.printLine(doubleToString(value));
    }

    @api('()V') setError(): void {
      this.failed = true;
    }
    @api('()V', { since: 9 }) clearError(): void {
      this.failed = false;
    }

    /** Printing never throws an `IOException`: it sets the error flag. */
    protected attemptOn<Target>(target: Target | null, action: (target: Target) => void): void {
      try {
        if (target) action(target);
        else this.failed = true;
      } catch (error) {
        if (error instanceof InterruptedIOException) currentThread().interrupt();
        else if (error instanceof IOException) this.failed = true;
        else throw error;
      }
    }
  }
  return Printing;
}
