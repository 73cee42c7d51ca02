/** The exceptions of `java.util` that add nothing to their parents. */
import { java } from '@vm';
import { Exception, RuntimeException } from '@java/lang/exceptions';

@java('java.util.ConcurrentModificationException')
export class ConcurrentModificationException extends RuntimeException {}

@java('java.util.EmptyStackException')
export class EmptyStackException extends RuntimeException {}

@java('java.util.NoSuchElementException')
export class NoSuchElementException extends RuntimeException {}

@java('java.util.TooManyListenersException')
export class TooManyListenersException extends Exception {}
