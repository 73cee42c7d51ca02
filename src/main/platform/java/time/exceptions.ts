import { api, java } from '@vm';
import { RuntimeException } from '../lang/exceptions';

@java('java.time.DateTimeException', { since: 26 })
export class DateTimeException extends RuntimeException {}

@java('java.time.zone.ZoneRulesException', { since: 26 })
export class ZoneRulesException extends DateTimeException {}

@java('java.time.temporal.UnsupportedTemporalTypeException', { since: 26 })
export class UnsupportedTemporalTypeException extends DateTimeException {}

@java('java.time.format.DateTimeParseException', { since: 26 })
export class DateTimeParseException extends DateTimeException {
  text = '';
  index = 0;

  @api('()Ljava/lang/String;') getParsedString(): string {
    return this.text;
  }

  @api('()I') getErrorIndex(): number {
    return this.index;
  }
}
