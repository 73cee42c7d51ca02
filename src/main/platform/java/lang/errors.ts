/** The errors of `java.lang` that add nothing to their parents. */
import { java } from '@vm';
import { Throwable } from './Throwable';

@java('java.lang.Error')
export class JavaError extends Throwable {}

@java('java.lang.LinkageError')
export class LinkageError extends JavaError {}

@java('java.lang.VirtualMachineError')
export class VirtualMachineError extends JavaError {}

@java('java.lang.ThreadDeath')
export class ThreadDeath extends JavaError {}

@java('java.lang.IncompatibleClassChangeError')
export class IncompatibleClassChangeError extends LinkageError {}

@java('java.lang.BootstrapMethodError', { since: 26 })
export class BootstrapMethodError extends LinkageError {}

@java('java.lang.ClassCircularityError')
export class ClassCircularityError extends LinkageError {}

@java('java.lang.ClassFormatError')
export class ClassFormatError extends LinkageError {}

@java('java.lang.NoClassDefFoundError')
export class NoClassDefFoundError extends LinkageError {}

@java('java.lang.UnsatisfiedLinkError')
export class UnsatisfiedLinkError extends LinkageError {}

@java('java.lang.VerifyError')
export class VerifyError extends LinkageError {}

@java('java.lang.AbstractMethodError')
export class AbstractMethodError extends IncompatibleClassChangeError {}

@java('java.lang.IllegalAccessError')
export class IllegalAccessError extends IncompatibleClassChangeError {}

@java('java.lang.InstantiationError')
export class InstantiationError extends IncompatibleClassChangeError {}

@java('java.lang.NoSuchFieldError')
export class NoSuchFieldError extends IncompatibleClassChangeError {}

@java('java.lang.NoSuchMethodError')
export class NoSuchMethodError extends IncompatibleClassChangeError {}

@java('java.lang.InternalError')
export class InternalError extends VirtualMachineError {}

@java('java.lang.OutOfMemoryError')
export class OutOfMemoryError extends VirtualMachineError {}

@java('java.lang.StackOverflowError')
export class StackOverflowError extends VirtualMachineError {}

@java('java.lang.UnknownError')
export class UnknownError extends VirtualMachineError {}

@java('java.lang.UnsupportedClassVersionError')
export class UnsupportedClassVersionError extends ClassFormatError {}
