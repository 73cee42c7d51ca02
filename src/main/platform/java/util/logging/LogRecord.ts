import { api, clock, java, JavaObject } from '@vm';
import type { Throwable } from '@java/lang/Throwable';
import { nonNull } from '../checks';
import { Level } from './Level';

@java('java.util.logging.LogRecord')
export class LogRecord extends JavaObject {
  private level = Level.ALL;
  private millis = BigInt(clock.currentTimeMillis());
  private message: string | null = null;
  private loggerName: string | null = null;
  private sourceClassName: string | null = null;
  private sourceMethodName: string | null = null;
  private parameters: unknown[] | null = null;
  private thrown: Throwable | null = null;

  @api('<init>(Ljava/util/logging/Level;Ljava/lang/String;)V') initLogRecord(
    level: Level,
    message: string | null,
  ): this {
    this.setLevel(level);
    this.message = message;
    return this;
  }

  @api('()Ljava/util/logging/Level;') getLevel(): Level {
    return this.level;
  }
  @api('(Ljava/util/logging/Level;)V') setLevel(level: Level): void {
    this.level = nonNull(level);
  }
  @api('()J') getMillis(): bigint {
    return this.millis;
  }
  @api('(J)V') setMillis(millis: bigint): void {
    this.millis = millis;
  }
  @api('()Ljava/lang/String;') getMessage(): string | null {
    return this.message;
  }
  @api('(Ljava/lang/String;)V') setMessage(message: string | null): void {
    this.message = message;
  }
  @api('()Ljava/lang/String;') getLoggerName(): string | null {
    return this.loggerName;
  }
  @api('(Ljava/lang/String;)V') setLoggerName(loggerName: string | null): void {
    this.loggerName = loggerName;
  }
  @api('()Ljava/lang/String;') getSourceClassName(): string | null {
    return this.sourceClassName;
  }
  @api('(Ljava/lang/String;)V') setSourceClassName(sourceClassName: string | null): void {
    this.sourceClassName = sourceClassName;
  }
  @api('()Ljava/lang/String;') getSourceMethodName(): string | null {
    return this.sourceMethodName;
  }
  @api('(Ljava/lang/String;)V') setSourceMethodName(sourceMethodName: string | null): void {
    this.sourceMethodName = sourceMethodName;
  }
  @api('()[Ljava/lang/Object;') getParameters(): unknown[] | null {
    return this.parameters;
  }
  @api('([Ljava/lang/Object;)V') setParameters(parameters: unknown[] | null): void {
    this.parameters = parameters;
  }
  @api('()Ljava/lang/Throwable;') getThrown(): Throwable | null {
    return this.thrown;
  }
  @api('(Ljava/lang/Throwable;)V') setThrown(thrown: Throwable | null): void {
    this.thrown = thrown;
  }
}
