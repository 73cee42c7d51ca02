/** The exceptions of `java.util.zip`. */
import { java } from '@vm';
import { IOException } from '@java/io/exceptions';
import { Exception } from '@java/lang/exceptions';

@java('java.util.zip.DataFormatException')
export class DataFormatException extends Exception {}

@java('java.util.zip.ZipException')
export class ZipException extends IOException {}
