/** Carries values and errors between `java.time` and js-joda. */
import { gap, JavaObject, platformConstructor } from '@vm';
import { Enum } from '../lang/Enum';
import {
  ArithmeticException,
  IllegalArgumentException,
  NullPointerException,
} from '../lang/exceptions';
import { nonNull } from '../util/checks';
import {
  DateTimeException,
  DateTimeParseException,
  UnsupportedTemporalTypeException,
  ZoneRulesException,
} from './exceptions';
import { joda } from './joda';

interface Value {
  equals(other: unknown): boolean;
  toString(): string;
}

/** The Java face of one of js-joda's values. */
export abstract class TimeValue<T extends Value> extends JavaObject {
  constructor(readonly value: T) {
    super();
  }

  override equals(other: unknown): boolean {
    return (
      other instanceof TimeValue &&
      other.constructor === this.constructor &&
      this.value.equals(other.value)
    );
  }

  override hashCode(): number {
    return [...this.toString()].reduce(
      (hash, char) => (Math.imul(hash, 31) + char.charCodeAt(0)) | 0,
      0,
    );
  }

  /** js-joda leaves out seconds and fractions just as Java does. */
  override toString(): string {
    return this.value.toString();
  }
}

const CLASSES = [
  'LocalDate',
  'LocalDateTime',
  'LocalTime',
  'Instant',
  'Duration',
  'Period',
  'ZonedDateTime',
  'OffsetDateTime',
  'OffsetTime',
  'YearMonth',
  'Year',
  'MonthDay',
  'ZoneOffset',
  'ZoneId',
] as const;

function translated(error: unknown): unknown {
  if (!(error instanceof Error) || error instanceof JavaObject) return error;
  const library = joda();
  const message = error.message.split('\n')[0];
  if (error instanceof library.DateTimeParseException) {
    const details = { text: String(error.parsedString()), index: error.errorIndex() };
    return Object.assign(
      new DateTimeParseException(`Text '${details.text}' could not be parsed`),
      details,
    );
  }
  if (error instanceof library.UnsupportedTemporalTypeException)
    return new UnsupportedTemporalTypeException(message);
  if (error instanceof library.DateTimeException)
    return new (message.startsWith('Unknown time-zone') ? ZoneRulesException : DateTimeException)(
      message,
    );
  if (error instanceof library.IllegalArgumentException)
    return new IllegalArgumentException(message);
  if (error instanceof library.NullPointerException) return new NullPointerException(message);
  if (!(error instanceof library.ArithmeticException)) return error;
  return /zero/.test(message)
    ? new ArithmeticException(message)
    : gap('java.time with a number beyond 2^53');
}

/** Runs a call of js-joda, and throws what Java throws. */
export function checked<T>(action: () => T): T {
  try {
    return action();
  } catch (error) {
    throw translated(error);
  }
}

/** The same, for a call whose result needs a Java face. */
export function wrapped<T>(action: () => object): T {
  const value = checked(action);
  const library = joda();
  if (value instanceof library.Month)
    return platformConstructor<Record<string, T>>('java.time.Month')[value.name()];
  if (value instanceof library.DayOfWeek)
    return platformConstructor<Record<string, T>>('java.time.DayOfWeek')[value.name()];
  const name = CLASSES.find(
    (each) => value instanceof (library[each] as abstract new () => object),
  );
  if (!name) return gap(`java.time's ${value.constructor.name}`);
  const className = `java.time.${name === 'ZoneId' ? 'ZoneRegion' : name}`;
  return new (platformConstructor<new (value: object) => T>(className))(value);
}

/** An enum of `java.time`, whose constants js-joda has under the same names. */
export abstract class TimeConstant<T> extends Enum {
  protected abstract get constants(): object;

  get value(): T {
    return (this.constants as Record<string, T>)[this.name()];
  }
}

export function unwrap<T>(object: object | null): T {
  const face = nonNull(object);
  if (face instanceof TimeValue || face instanceof TimeConstant) return face.value as T;
  return gap("An app's own implementation of a java.time interface");
}

export function narrow(value: bigint): number {
  return Number.isSafeInteger(Number(value))
    ? Number(value)
    : gap('java.time with a number beyond 2^53');
}
