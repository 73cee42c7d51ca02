import { api, java, JavaObject, platformConstructor, processLocal } from '@vm';
import type { Throwable } from '@java/lang/Throwable';
import { nonNull } from '../checks';
import type { Supplier } from '../function/interfaces';
import { LogHandler, messageOf, passes, type LogFilter } from './Handler';
import { Level } from './Level';
import { LogRecord } from './LogRecord';

type Message = string | Supplier<string> | null;
type Logcat = Record<
  'd' | 'i' | 'w' | 'e',
  (tag: string, message: string, error?: Throwable) => number
>;

const LONGEST_TAG = 23;

/** The root logger's handler, which on Android writes to logcat from `INFO` up. */
@java('com.android.internal.logging.AndroidHandler', { hidden: true })
class LogcatHandler extends LogHandler {
  publish(record: LogRecord): void {
    const level = record.getLevel();
    if (!passes(level, Level.INFO)) return;
    const name = record.getLoggerName() ?? 'null';
    const tag =
      name.length > LONGEST_TAG ? name.slice(name.lastIndexOf('.') + 1).slice(-LONGEST_TAG) : name;
    const priority = passes(level, Level.SEVERE) ? 'e' : passes(level, Level.WARNING) ? 'w' : 'i';
    platformConstructor<Logcat>('android.util.Log')[priority](
      tag,
      messageOf(record) ?? 'null',
      record.getThrown() ?? undefined,
    );
  }

  flush(): void {}
  close(): void {}
}

const loggers = processLocal(() => {
  const root = new Logger('');
  root.setLevel(Level.INFO);
  root.addHandler(new LogcatHandler());
  return new Map([['', root]]);
});

@java('java.util.logging.Logger')
export class Logger extends JavaObject {
  private level: Level | null = null;
  private filter: LogFilter | null = null;
  private handlers: LogHandler[] = [];
  private usesParent = true;
  private givenParent: Logger | null = null;

  constructor(private readonly name: string | null = null) {
    super();
  }

  @api('(Ljava/lang/String;)Ljava/util/logging/Logger;') static getLogger(name: string): Logger {
    const logger = loggers().get(nonNull(name)) ?? new Logger(name);
    loggers().set(name, logger);
    return logger;
  }

  @api('()Ljava/util/logging/Logger;', { since: 19 }) static getGlobal(): Logger {
    return Logger.getLogger('global');
  }
  @api('()Ljava/util/logging/Logger;') static getAnonymousLogger(): Logger {
    return new Logger();
  }
  @api('()Ljava/lang/String;') getName(): string | null {
    return this.name;
  }

  @api('()Ljava/util/logging/Logger;') getParent(): Logger | null {
    if (this.givenParent || this.name === '') return this.givenParent;
    const parts = (this.name ?? '').split('.');
    do parts.pop();
    while (!loggers().has(parts.join('.')));
    return Logger.getLogger(parts.join('.'));
  }

  @api('(Ljava/util/logging/Logger;)V') setParent(parent: Logger): void {
    this.givenParent = nonNull(parent);
  }
  @api('()Ljava/util/logging/Level;') getLevel(): Level | null {
    return this.level;
  }
  @api('(Ljava/util/logging/Level;)V') setLevel(level: Level | null): void {
    this.level = level;
  }
  @api('()Ljava/util/logging/Filter;') getFilter(): LogFilter | null {
    return this.filter;
  }
  @api('(Ljava/util/logging/Filter;)V') setFilter(filter: LogFilter | null): void {
    this.filter = filter;
  }
  @api('()[Ljava/util/logging/Handler;') getHandlers(): LogHandler[] {
    return [...this.handlers];
  }
  @api('(Ljava/util/logging/Handler;)V') addHandler(handler: LogHandler): void {
    this.handlers = [...this.handlers, nonNull(handler)];
  }
  @api('(Ljava/util/logging/Handler;)V') removeHandler(handler: LogHandler | null): void {
    this.handlers = this.handlers.filter((each) => each !== handler);
  }
  @api('()Z') getUseParentHandlers(): boolean {
    return this.usesParent;
  }
  @api('(Z)V') setUseParentHandlers(uses: boolean): void {
    this.usesParent = uses;
  }
  @api('(Ljava/util/logging/Level;)Z') isLoggable(level: Level): boolean {
    return this.level
      ? passes(level, this.level)
      : (this.getParent()?.isLoggable(level) ?? passes(level, Level.INFO));
  }

  @api('log(Ljava/util/logging/LogRecord;)V') logRecord(record: LogRecord): void {
    if (this.isLoggable(record.getLevel()) && (this.filter?.isLoggable(record) ?? true))
      this.publish(record);
  }

  @api('(Ljava/util/logging/Level;Ljava/lang/String;)V')
  @api('(Ljava/util/logging/Level;Ljava/util/function/Supplier;)V', { since: 26 })
  @api('(Ljava/util/logging/Level;Ljava/lang/String;Ljava/lang/Throwable;)V')
  log(level: Level, message: Message, thrown: Throwable | null = null): void {
    this.logFrom(level, null, null, message, thrown);
  }

  @api('log(Ljava/util/logging/Level;Ljava/lang/String;Ljava/lang/Object;)V') logWithParameter(
    level: Level,
    message: string,
    parameter: unknown,
  ): void {
    this.logWithParameters(level, message, [parameter]);
  }
  @api('log(Ljava/util/logging/Level;Ljava/lang/String;[Ljava/lang/Object;)V') logWithParameters(
    level: Level,
    message: string,
    parameters: unknown[],
  ): void {
    this.logFrom(level, null, null, message, null, parameters);
  }

  @api('logp(Ljava/util/logging/Level;Ljava/lang/String;Ljava/lang/String;Ljava/lang/String;)V')
  @api(
    'logp(Ljava/util/logging/Level;Ljava/lang/String;Ljava/lang/String;Ljava/lang/String;Ljava/lang/Throwable;)V',
  )
  logFrom(
    level: Level,
    className: string | null,
    methodName: string | null,
    message: Message,
    thrown: Throwable | null = null,
    parameters: unknown[] | null = null,
  ): void {
    if (!this.isLoggable(level)) return;
    const record = new LogRecord().initLogRecord(
      level,
      typeof message === 'string' ? message : (message?.get() ?? null),
    );
    record.setLoggerName(this.name);
    record.setSourceClassName(className);
    record.setSourceMethodName(methodName);
    record.setThrown(thrown);
    record.setParameters(parameters);
    this.logRecord(record);
  }

  @api('(Ljava/lang/String;Ljava/lang/String;)V') entering(
    className: string,
    methodName: string,
  ): void {
    this.logFrom(Level.FINER, className, methodName, 'ENTRY');
  }
  @api('(Ljava/lang/String;Ljava/lang/String;)V') exiting(
    className: string,
    methodName: string,
  ): void {
    this.logFrom(Level.FINER, className, methodName, 'RETURN');
  }
  @api('(Ljava/lang/String;Ljava/lang/String;Ljava/lang/Throwable;)V') throwing(
    className: string,
    methodName: string,
    thrown: Throwable,
  ): void {
    this.logFrom(Level.FINER, className, methodName, 'THROW', thrown);
  }
  @api('(Ljava/lang/String;)V') @api('(Ljava/util/function/Supplier;)V', { since: 26 }) severe(
    message: Message,
  ): void {
    this.log(Level.SEVERE, message);
  }
  @api('(Ljava/lang/String;)V') @api('(Ljava/util/function/Supplier;)V', { since: 26 }) warning(
    message: Message,
  ): void {
    this.log(Level.WARNING, message);
  }
  @api('(Ljava/lang/String;)V') @api('(Ljava/util/function/Supplier;)V', { since: 26 }) info(
    message: Message,
  ): void {
    this.log(Level.INFO, message);
  }
  @api('(Ljava/lang/String;)V') @api('(Ljava/util/function/Supplier;)V', { since: 26 }) config(
    message: Message,
  ): void {
    this.log(Level.CONFIG, message);
  }
  @api('(Ljava/lang/String;)V') @api('(Ljava/util/function/Supplier;)V', { since: 26 }) fine(
    message: Message,
  ): void {
    this.log(Level.FINE, message);
  }
  @api('(Ljava/lang/String;)V') @api('(Ljava/util/function/Supplier;)V', { since: 26 }) finer(
    message: Message,
  ): void {
    this.log(Level.FINER, message);
  }
  @api('(Ljava/lang/String;)V') @api('(Ljava/util/function/Supplier;)V', { since: 26 }) finest(
    message: Message,
  ): void {
    this.log(Level.FINEST, message);
  }

  private publish(record: LogRecord): void {
    for (const handler of this.handlers) handler.publish(record);
    if (this.usesParent) this.getParent()?.publish(record);
  }
}
