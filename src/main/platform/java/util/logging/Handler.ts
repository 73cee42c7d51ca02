import { api, java, javaInterface, JavaObject } from '@vm';
import { IllegalArgumentException } from '@java/lang/exceptions';
import { MessageFormat } from '@java/text/MessageFormat';
import { nonNull } from '../checks';
import { Level } from './Level';
import type { LogRecord } from './LogRecord';

export interface LogFilter {
  isLoggable(record: LogRecord): boolean;
}
export const LogFilter = javaInterface<LogFilter>('java.util.logging.Filter', {
  methods: { isLoggable: '(Ljava/util/logging/LogRecord;)Z' },
});

/** A record's message with its parameters put in. */
export function messageOf(record: LogRecord): string | null {
  const [message, parameters] = [record.getMessage(), record.getParameters()];
  if (message === null || !parameters?.length || !/\{\d/.test(message)) return message;
  try {
    return MessageFormat.formatMessage(message, parameters);
  } catch (error) {
    if (error instanceof IllegalArgumentException) return message;
    throw error;
  }
}

@java('java.util.logging.Formatter', {
  newable: true,
  abstract: { format: '(Ljava/util/logging/LogRecord;)Ljava/lang/String;' },
})
export abstract class LogFormatter extends JavaObject {
  abstract format(record: LogRecord): string;
  @api('(Ljava/util/logging/LogRecord;)Ljava/lang/String;') formatMessage(
    record: LogRecord,
  ): string | null {
    return messageOf(record);
  }
}

@java('java.util.logging.Handler', {
  newable: true,
  abstract: { publish: '(Ljava/util/logging/LogRecord;)V', flush: '()V', close: '()V' },
})
export abstract class LogHandler extends JavaObject {
  private level = Level.ALL;
  private filter: LogFilter | null = null;
  private formatter: LogFormatter | null = null;

  abstract publish(record: LogRecord): void;
  @api('()Ljava/util/logging/Level;') getLevel(): Level {
    return this.level;
  }
  @api('(Ljava/util/logging/Level;)V') setLevel(level: Level): void {
    this.level = nonNull(level);
  }
  @api('()Ljava/util/logging/Filter;') getFilter(): LogFilter | null {
    return this.filter;
  }
  @api('(Ljava/util/logging/Filter;)V') setFilter(filter: LogFilter | null): void {
    this.filter = filter;
  }
  @api('()Ljava/util/logging/Formatter;') getFormatter(): LogFormatter | null {
    return this.formatter;
  }
  @api('(Ljava/util/logging/Formatter;)V') setFormatter(formatter: LogFormatter): void {
    this.formatter = nonNull(formatter);
  }
  @api('(Ljava/util/logging/LogRecord;)Z') isLoggable(record: LogRecord | null): boolean {
    return (
      record !== null &&
      passes(record.getLevel(), this.getLevel()) &&
      (this.filter?.isLoggable(record) ?? true)
    );
  }
}

export function passes(level: Level, threshold: Level): boolean {
  return level.intValue() >= threshold.intValue() && threshold.intValue() !== Level.OFF.intValue();
}
