import { api, call, currentProcess, java, javaInterface, JavaObject } from '@vm';
import { Exception, IllegalStateException } from '@java/lang/exceptions';
import { nonNull } from '@java/util/checks';
import { keyStoreTakesEcKeys } from '@rules/users';
import type { Context } from '../content/Context';
import { Intent } from '../content/Intent';
import { binderThreadsOf } from '../os/binder/BinderThreads';
import { Looper } from '../os/Looper';

export interface KeyChainAliasCallback {
  alias(alias: string | null): void;
}
export const KeyChainAliasCallback = javaInterface<KeyChainAliasCallback>(
  'android.security.KeyChainAliasCallback',
  {
    since: 14,
    methods: { alias: '(Ljava/lang/String;)V' },
  },
);

@java('android.security.KeyChainException', { since: 14 })
export class KeyChainException extends Exception {}

/** The credentials that apps share. None can be installed, so it is always empty. */
@java('android.security.KeyChain', { since: 14, final: true, newable: true })
export class KeyChain extends JavaObject {
  @api('(Ljava/lang/String;)Z', { since: 18 }) static isKeyAlgorithmSupported(
    algorithm: string,
  ): boolean {
    return /^rsa$/i.test(algorithm) || (/^ec$/i.test(algorithm) && keyStoreTakesEcKeys());
  }

  /** No key is bound to hardware: each is a file in the device's storage. */
  @api('(Ljava/lang/String;)Z', { since: 18 }) static isBoundKeyAlgorithm(
    _algorithm: string,
  ): boolean {
    return false;
  }

  @api(
    '(Landroid/app/Activity;Landroid/security/KeyChainAliasCallback;[Ljava/lang/String;[Ljava/security/Principal;Ljava/lang/String;ILjava/lang/String;)V',
  )
  @api(
    '(Landroid/app/Activity;Landroid/security/KeyChainAliasCallback;[Ljava/lang/String;[Ljava/security/Principal;Landroid/net/Uri;Ljava/lang/String;)V',
    { since: 23 },
  )
  static choosePrivateKeyAlias(
    activity: Context | null,
    response: KeyChainAliasCallback | null,
  ): void {
    nonNull(activity, 'activity == null');
    const callback = nonNull(response, 'response == null');
    binderThreadsOf(currentProcess()).run(() => call(callback, 'alias', null));
  }

  @api('(Landroid/content/Context;Ljava/lang/String;)Ljava/security/PrivateKey;')
  @api(
    'getCertificateChain(Landroid/content/Context;Ljava/lang/String;)[Ljava/security/cert/X509Certificate;',
  )
  static getPrivateKey(_context: Context, alias: string | null): null {
    nonNull(alias, 'alias == null');
    if (Looper.myLooper() === Looper.getMainLooper())
      throw new IllegalStateException('calling this from your main thread can lead to deadlock');
    return null;
  }

  /** Starting it is reported as a gap. */
  @api('()Landroid/content/Intent;') static createInstallIntent(): Intent {
    return new Intent('android.credentials.INSTALL');
  }
}
