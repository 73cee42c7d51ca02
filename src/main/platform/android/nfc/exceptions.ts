import { IOException } from '@java/io/exceptions';
import { Exception } from '@java/lang/exceptions';
import { java } from '@vm';

@java('android.nfc.FormatException', { since: 9 })
export class FormatException extends Exception {}

@java('android.nfc.TagLostException', { since: 10 })
export class TagLostException extends IOException {}
