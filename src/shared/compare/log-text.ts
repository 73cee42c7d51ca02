/** What in a line of text is behaviour, and what changes from run to run. */
import type { LogLine } from '../device-protocol';

/** The system's account of what the outcome, the lifecycle and the rules already say. */
const SYSTEM_TAGS = new Set([
  'ActivityManager',
  'AndroidRuntime',
  'DreamManager',
  'Dreamlab',
  'PowerManager',
]);

/** The frames of a stack trace are the platform's as much as the app's. */
const STACK_FRAME = /^\s+(at \S+\(|\.\.\. \d+ more)/;

export function isAppLine({ tag, message }: LogLine): boolean {
  return !SYSTEM_TAGS.has(tag) && !STACK_FRAME.test(message);
}

const PASSING = new RegExp(
  [
    /[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}/,
    // Identity hashes, as `toString` writes them.
    /(?<=\w[@{])[\da-f]{4,8}\b/,
    // Times of day, dates, durations and rates.
    /\b\d{1,2}:\d\d(:\d\d([.,]\d+)?)?(\s?[ap]m\b)?/,
    /\b\d{4}-\d\d-\d\d/,
    /\b\d+([.,]\d+)?\s?([mnµu]s|millis(econds)?|s|secs?|seconds?|fps)\b/,
    // Processes and threads.
    /(?<=\b(pid|tid|uid|process|thread|binder|task|pool)[\s:=#_-]{0,3})\d+(_\w+)?/,
    // Readings of a clock.
    /\b\d{9,}\b/,
    /(?<=(time|when|elapsed|timestamp)\w{0,8}[\s:=]{1,3})\d+/,
  ]
    .map(({ source }) => source)
    .join('|'),
  'gi',
);

/** The text without its hashes, times and process ids. */
export const steadyText = (text: string): string => text.slice(0, 1000).replace(PASSING, '#');

/** The text without any number. */
export const wordsOf = (text: string): string => text.replace(/-?\d+([.,]\d+)*(e-?\d+)?/gi, '#');
