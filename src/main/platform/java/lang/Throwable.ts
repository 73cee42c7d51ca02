import { api, java, JavaObject, platformConstructor } from '@vm';
import { captureStack, stackLocations, type CapturedStack, type Location } from '@vm/stack-traces';
import { newThrowable } from '@vm/throwing';
import { Serializable } from '@java/io/Serializable';
import { StackTraceElement } from './StackTraceElement';

/** A `PrintStream` or a `PrintWriter`. */
interface Printer {
  printlnString(line: string): void;
}

export function toStackTrace(locations: Location[]): StackTraceElement[] {
  return locations.map(({ className, methodName, fileName, line }) =>
    new StackTraceElement().initElement(className, methodName, fileName, line),
  );
}

/**
 * The platform throws `new IllegalStateException(message, cause)`. A subclass inherits the Java
 * constructors marked here, so one that adds nothing is an empty class.
 */
@java('java.lang.Throwable', { implements: [Serializable] })
export class Throwable extends JavaObject {
  /** What the lab knows of the cause. Users see it; the app does not. */
  hint: string | null = null;
  lacking: string | null = null;
  private captured: CapturedStack | null = captureStack();
  private trace: StackTraceElement[] | null = null;
  private suppressed: Throwable[] | null = [];
  private writableTrace = true;

  /** @param cause Undefined until one is set, which can be done once. */
  constructor(
    private message: string | null = null,
    private cause?: Throwable | null,
  ) {
    super();
  }

  @api('<init>()V')
  @api('<init>(Ljava/lang/String;)V')
  @api('<init>(Ljava/lang/String;Ljava/lang/Throwable;)V')
  @api('<init>(Ljava/lang/String;Ljava/lang/Throwable;ZZ)V', { since: 19 })
  initThrowable(
    message: string | null = null,
    cause?: Throwable | null,
    suppresses = true,
    writableTrace = true,
  ): this {
    this.message = message;
    this.cause = cause;
    if (!suppresses) this.suppressed = null;
    this.writableTrace = writableTrace;
    // An app's class may override fillInStackTrace to go without a trace.
    if (!writableTrace || this.fillInStackTrace !== Throwable.prototype.fillInStackTrace) {
      this.captured = null;
      if (writableTrace) this.fillInStackTrace();
    }
    return this;
  }

  @api('<init>(Ljava/lang/Throwable;)V') initWithCause(cause: Throwable | null): this {
    return this.initThrowable(cause && cause.toString(), cause);
  }

  @api('()Ljava/lang/String;') getMessage(): string | null {
    return this.message;
  }

  @api('()Ljava/lang/String;') getLocalizedMessage(): string | null {
    return this.getMessage();
  }

  @api('()Ljava/lang/Throwable;') getCause(): Throwable | null {
    return this.cause ?? null;
  }

  @api('(Ljava/lang/Throwable;)Ljava/lang/Throwable;') initCause(cause: Throwable | null): this {
    if (this.cause !== undefined) {
      throw newThrowable('java.lang.IllegalStateException', "Can't overwrite cause", this);
    }
    if (cause === this) {
      throw newThrowable('java.lang.IllegalArgumentException', 'Self-causation not permitted');
    }
    this.cause = cause;
    return this;
  }

  @api('()Ljava/lang/Throwable;') fillInStackTrace(): this {
    if (this.writableTrace) {
      this.captured = captureStack();
      this.trace = null;
    }
    return this;
  }

  adoptStack(error: Error): this {
    if (this.captured) this.captured.holder = error;
    return this;
  }

  @api('()[Ljava/lang/StackTraceElement;') getStackTrace(): StackTraceElement[] {
    this.trace ??= this.captured ? toStackTrace(stackLocations(this.captured, this.$class)) : [];
    return [...this.trace];
  }

  @api('([Ljava/lang/StackTraceElement;)V') setStackTrace(trace: StackTraceElement[]): void {
    if (this.writableTrace) this.trace = trace.slice();
  }

  @api('(Ljava/lang/Throwable;)V', { since: 19 }) addSuppressed(other: Throwable | null): void {
    if (other === this) {
      throw newThrowable('java.lang.IllegalArgumentException', 'Self-suppression not permitted');
    }
    if (other === null) {
      throw newThrowable('java.lang.NullPointerException', 'Cannot suppress a null exception.');
    }
    this.suppressed?.push(other);
  }

  @api('()[Ljava/lang/Throwable;', { since: 19 }) getSuppressed(): Throwable[] {
    return [...(this.suppressed ?? [])];
  }

  @api('()V') printStackTrace(): void {
    this.printStackTraceTo(platformConstructor<{ err: Printer }>('java.lang.System').err);
  }

  @api('printStackTrace(Ljava/io/PrintStream;)V')
  @api('printStackTrace(Ljava/io/PrintWriter;)V')
  printStackTraceTo(printer: Printer): void {
    for (const line of this.traceLines('', '', [], new Set())) printer.printlnString(line);
  }

  /** What `printStackTrace` prints. */
  stackTraceText(): string {
    return this.traceLines('', '', [], new Set()).join('\n') + '\n';
  }

  override toString(): string {
    const message = this.getLocalizedMessage();
    return message === null ? this.$class.name : `${this.$class.name}: ${message}`;
  }

  private traceLines(
    indent: string,
    caption: string,
    outer: StackTraceElement[],
    seen: Set<Throwable>,
  ): string[] {
    if (seen.has(this)) return [`${indent}${caption}[CIRCULAR REFERENCE: ${this.toString()}]`];
    seen.add(this);
    const trace = this.getStackTrace();
    let shared = 0;
    while (trace.at(-1 - shared)?.equals(outer.at(-1 - shared))) shared++;
    return [
      `${indent}${caption}${this.toString()}`,
      ...trace.slice(0, trace.length - shared).map((element) => `${indent}\tat ${element}`),
      ...(shared > 0 ? [`${indent}\t... ${shared} more`] : []),
      ...this.getSuppressed().flatMap((each) =>
        each.traceLines(`${indent}\t`, 'Suppressed: ', trace, seen),
      ),
      ...(this.getCause()?.traceLines(indent, 'Caused by: ', trace, seen) ?? []),
    ];
  }
}
