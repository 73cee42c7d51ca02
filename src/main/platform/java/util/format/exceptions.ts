/** What a bad format string or argument throws. Only the lab makes these. */
import { java } from '@vm';
import { IllegalArgumentException, IllegalStateException } from '@java/lang/exceptions';

@java('java.util.IllegalFormatException')
export class IllegalFormatException extends IllegalArgumentException {}

@java('java.util.DuplicateFormatFlagsException')
export class DuplicateFormatFlagsException extends IllegalFormatException {}

@java('java.util.FormatFlagsConversionMismatchException')
export class FormatFlagsConversionMismatchException extends IllegalFormatException {}

@java('java.util.IllegalFormatCodePointException')
export class IllegalFormatCodePointException extends IllegalFormatException {}

@java('java.util.IllegalFormatConversionException')
export class IllegalFormatConversionException extends IllegalFormatException {}

@java('java.util.IllegalFormatFlagsException')
export class IllegalFormatFlagsException extends IllegalFormatException {}

@java('java.util.IllegalFormatPrecisionException')
export class IllegalFormatPrecisionException extends IllegalFormatException {}

@java('java.util.IllegalFormatWidthException')
export class IllegalFormatWidthException extends IllegalFormatException {}

@java('java.util.MissingFormatArgumentException')
export class MissingFormatArgumentException extends IllegalFormatException {}

@java('java.util.MissingFormatWidthException')
export class MissingFormatWidthException extends IllegalFormatException {}

@java('java.util.UnknownFormatConversionException')
export class UnknownFormatConversionException extends IllegalFormatException {}

@java('java.util.FormatterClosedException')
export class FormatterClosedException extends IllegalStateException {}
