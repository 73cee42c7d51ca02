import type { LogPriority } from '@shared/device-protocol';
import { api, java, JavaObject } from '@vm';
import { NullPointerException } from '@java/lang/exceptions';
import type { Throwable } from '@java/lang/Throwable';
import { writeLog } from './logcat';

type Text = string | null;

const PRIORITIES: LogPriority[] = ['V', 'V', 'V', 'D', 'I', 'W', 'E', 'F'];

function log(priority: LogPriority, tag: Text, message: Text, error?: Throwable | null): number {
  const text = error === undefined ? message : `${message}\n${Log.getStackTraceString(error)}`;
  if (text === null) throw new NullPointerException('println needs a message');
  writeLog(priority, tag ?? '', text);
  return text.length;
}

@java('android.util.Log')
export class Log extends JavaObject {
  static readonly VERBOSE = 2;
  static readonly DEBUG = 3;
  static readonly INFO = 4;
  static readonly WARN = 5;
  static readonly ERROR = 6;
  static readonly ASSERT = 7;

  @api('(Ljava/lang/String;Ljava/lang/String;)I')
  @api('(Ljava/lang/String;Ljava/lang/String;Ljava/lang/Throwable;)I')
  static v(tag: Text, message: Text, error?: Throwable | null): number {
    return log('V', tag, message, error);
  }

  @api('(Ljava/lang/String;Ljava/lang/String;)I')
  @api('(Ljava/lang/String;Ljava/lang/String;Ljava/lang/Throwable;)I')
  static d(tag: Text, message: Text, error?: Throwable | null): number {
    return log('D', tag, message, error);
  }

  @api('(Ljava/lang/String;Ljava/lang/String;)I')
  @api('(Ljava/lang/String;Ljava/lang/String;Ljava/lang/Throwable;)I')
  static i(tag: Text, message: Text, error?: Throwable | null): number {
    return log('I', tag, message, error);
  }

  @api('(Ljava/lang/String;Ljava/lang/String;)I')
  @api('(Ljava/lang/String;Ljava/lang/String;Ljava/lang/Throwable;)I')
  static w(tag: Text, message: Text, error?: Throwable | null): number {
    return log('W', tag, message, error);
  }

  @api('(Ljava/lang/String;Ljava/lang/String;)I')
  @api('(Ljava/lang/String;Ljava/lang/String;Ljava/lang/Throwable;)I')
  static e(tag: Text, message: Text, error?: Throwable | null): number {
    return log('E', tag, message, error);
  }

  @api('(Ljava/lang/String;Ljava/lang/String;)I', { since: 8 })
  @api('(Ljava/lang/String;Ljava/lang/String;Ljava/lang/Throwable;)I', { since: 8 })
  static wtf(tag: Text, message: Text, error?: Throwable | null): number {
    return log('F', tag, message, error);
  }

  @api('w(Ljava/lang/String;Ljava/lang/Throwable;)I') static warnOf(
    tag: Text,
    error: Throwable | null,
  ): number {
    return log('W', tag, Log.getStackTraceString(error));
  }

  @api('wtf(Ljava/lang/String;Ljava/lang/Throwable;)I', { since: 8 }) static wtfOf(
    tag: Text,
    error: Throwable,
  ): number {
    return log('F', tag, error.getMessage(), error);
  }

  @api('(ILjava/lang/String;Ljava/lang/String;)I') static println(
    priority: number,
    tag: Text,
    message: Text,
  ): number {
    return log(PRIORITIES[priority] ?? 'I', tag, message);
  }

  @api('(Ljava/lang/String;I)Z') static isLoggable(_tag: Text, level: number): boolean {
    return level >= Log.INFO;
  }

  @api('(Ljava/lang/Throwable;)Ljava/lang/String;') static getStackTraceString(
    error: Throwable | null,
  ): string {
    return error?.stackTraceText() ?? '';
  }
}
