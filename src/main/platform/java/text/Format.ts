import { api, java, JavaObject } from '@vm';
import { Serializable } from '@java/io/Serializable';
import { Cloneable } from '@java/lang/Cloneable';
import { StringBuffer } from '@java/lang/StringBuffer';
import { FieldPosition } from './FieldPosition';
import { ParseException } from './ParseException';
import { ParsePosition } from './ParsePosition';

/** Parses from the start of a text, and throws if nothing could be read. */
export function parseOrThrow<T>(parse: (position: ParsePosition) => T | null, message: string): T {
  const position = new ParsePosition();
  const result = parse(position);
  if (position.index === 0) throw new ParseException(message, position.errorIndex);
  return result as T;
}

@java('java.text.Format', {
  newable: true,
  implements: [Serializable, Cloneable],
  abstract: {
    formatTo:
      'format(Ljava/lang/Object;Ljava/lang/StringBuffer;Ljava/text/FieldPosition;)Ljava/lang/StringBuffer;',
    parseObjectAt: 'parseObject(Ljava/lang/String;Ljava/text/ParsePosition;)Ljava/lang/Object;',
  },
})
export abstract class Format extends JavaObject {
  abstract formatTo(value: unknown, target: StringBuffer, position: FieldPosition): StringBuffer;
  abstract parseObjectAt(text: string, position: ParsePosition): unknown;

  @api('(Ljava/lang/Object;)Ljava/lang/String;') format(value: unknown): string {
    return this.formatTo(value, new StringBuffer(), new FieldPosition()).toString();
  }

  @api('(Ljava/lang/String;)Ljava/lang/Object;') parseObject(text: string): unknown {
    return parseOrThrow(
      (position) => this.parseObjectAt(text, position),
      'Format.parseObject(String) failed',
    );
  }
}
