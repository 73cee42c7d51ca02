/** The exceptions of `java.lang` that add nothing to their parents. */
import { java } from '@vm';
import { Throwable } from './Throwable';

@java('java.lang.Exception')
export class Exception extends Throwable {}

@java('java.lang.RuntimeException')
export class RuntimeException extends Exception {}

@java('java.lang.ReflectiveOperationException', { since: 19 })
export class ReflectiveOperationException extends Exception {}

@java('java.lang.ArithmeticException')
export class ArithmeticException extends RuntimeException {}

@java('java.lang.ArrayStoreException')
export class ArrayStoreException extends RuntimeException {}

@java('java.lang.ClassCastException')
export class ClassCastException extends RuntimeException {}

@java('java.lang.IllegalArgumentException')
export class IllegalArgumentException extends RuntimeException {}

@java('java.lang.IllegalMonitorStateException')
export class IllegalMonitorStateException extends RuntimeException {}

@java('java.lang.IllegalStateException')
export class IllegalStateException extends RuntimeException {}

@java('java.lang.IndexOutOfBoundsException')
export class IndexOutOfBoundsException extends RuntimeException {}

@java('java.lang.NegativeArraySizeException')
export class NegativeArraySizeException extends RuntimeException {}

@java('java.lang.NullPointerException')
export class NullPointerException extends RuntimeException {}

@java('java.lang.SecurityException')
export class SecurityException extends RuntimeException {}

@java('java.lang.UnsupportedOperationException')
export class UnsupportedOperationException extends RuntimeException {}

@java('java.lang.ArrayIndexOutOfBoundsException')
export class ArrayIndexOutOfBoundsException extends IndexOutOfBoundsException {}

@java('java.lang.StringIndexOutOfBoundsException')
export class StringIndexOutOfBoundsException extends IndexOutOfBoundsException {}

@java('java.lang.IllegalThreadStateException')
export class IllegalThreadStateException extends IllegalArgumentException {}

@java('java.lang.NumberFormatException')
export class NumberFormatException extends IllegalArgumentException {}

@java('java.lang.CloneNotSupportedException')
export class CloneNotSupportedException extends Exception {}

@java('java.lang.InterruptedException')
export class InterruptedException extends Exception {}

@java('java.lang.ClassNotFoundException')
export class ClassNotFoundException extends ReflectiveOperationException {}

@java('java.lang.IllegalAccessException')
export class IllegalAccessException extends ReflectiveOperationException {}

@java('java.lang.InstantiationException')
export class InstantiationException extends ReflectiveOperationException {}

@java('java.lang.NoSuchFieldException')
export class NoSuchFieldException extends ReflectiveOperationException {}

@java('java.lang.NoSuchMethodException')
export class NoSuchMethodException extends ReflectiveOperationException {}
