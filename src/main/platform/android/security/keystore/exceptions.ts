import { java } from '@vm';
import { InvalidKeyException, ProviderException } from '@java/security/key-exceptions';

@java('android.security.keystore.KeyExpiredException', { since: 23 })
export class KeyExpiredException extends InvalidKeyException {}

@java('android.security.keystore.KeyNotYetValidException', { since: 23 })
export class KeyNotYetValidException extends InvalidKeyException {}

@java('android.security.keystore.KeyPermanentlyInvalidatedException', { since: 23 })
export class KeyPermanentlyInvalidatedException extends InvalidKeyException {}

@java('android.security.keystore.UserNotAuthenticatedException', { since: 23 })
export class UserNotAuthenticatedException extends InvalidKeyException {}

@java('android.security.keystore.StrongBoxUnavailableException', { since: 28 })
export class StrongBoxUnavailableException extends ProviderException {}
