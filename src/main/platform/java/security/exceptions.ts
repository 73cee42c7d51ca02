import { java } from '@vm';
import { Exception } from '@java/lang/exceptions';

@java('java.security.GeneralSecurityException')
export class GeneralSecurityException extends Exception {}

@java('java.security.NoSuchAlgorithmException')
export class NoSuchAlgorithmException extends GeneralSecurityException {}

@java('java.security.DigestException')
export class DigestException extends GeneralSecurityException {}
