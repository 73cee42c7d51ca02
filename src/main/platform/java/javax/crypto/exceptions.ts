import { java } from '@vm';
import { GeneralSecurityException } from '@java/security/exceptions';

@java('javax.crypto.BadPaddingException')
export class BadPaddingException extends GeneralSecurityException {}

@java('javax.crypto.AEADBadTagException', { since: 19 })
export class AEADBadTagException extends BadPaddingException {}

@java('javax.crypto.IllegalBlockSizeException')
export class IllegalBlockSizeException extends GeneralSecurityException {}

@java('javax.crypto.NoSuchPaddingException')
export class NoSuchPaddingException extends GeneralSecurityException {}

@java('javax.crypto.ShortBufferException')
export class ShortBufferException extends GeneralSecurityException {}
