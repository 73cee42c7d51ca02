import { java } from '@vm';
import { IllegalArgumentException, RuntimeException } from '@java/lang/exceptions';
import { GeneralSecurityException } from './exceptions';

@java('java.security.KeyException')
export class KeyException extends GeneralSecurityException {}

@java('java.security.InvalidKeyException')
export class InvalidKeyException extends KeyException {}

@java('java.security.KeyManagementException')
export class KeyManagementException extends KeyException {}

@java('java.security.KeyStoreException')
export class KeyStoreException extends GeneralSecurityException {}

@java('java.security.SignatureException')
export class SignatureException extends GeneralSecurityException {}

@java('java.security.NoSuchProviderException')
export class NoSuchProviderException extends GeneralSecurityException {}

@java('java.security.InvalidAlgorithmParameterException')
export class InvalidAlgorithmParameterException extends GeneralSecurityException {}

@java('java.security.UnrecoverableEntryException')
export class UnrecoverableEntryException extends GeneralSecurityException {}

@java('java.security.UnrecoverableKeyException')
export class UnrecoverableKeyException extends UnrecoverableEntryException {}

@java('java.security.InvalidParameterException')
export class InvalidParameterException extends IllegalArgumentException {}

@java('java.security.ProviderException')
export class ProviderException extends RuntimeException {}

@java('java.security.spec.InvalidKeySpecException')
export class InvalidKeySpecException extends GeneralSecurityException {}

@java('java.security.spec.InvalidParameterSpecException')
export class InvalidParameterSpecException extends GeneralSecurityException {}
