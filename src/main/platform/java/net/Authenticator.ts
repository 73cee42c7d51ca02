import { api, field, java, JavaObject, processLocal } from '@vm';
import { Enum } from '@java/lang/Enum';
import type { JavaURL } from './URL';

@java('java.net.PasswordAuthentication', { final: true })
export class PasswordAuthentication extends JavaObject {
  private user = '';
  private password: Uint16Array = new Uint16Array(0);

  @api('<init>(Ljava/lang/String;[C)V') initPasswordAuthentication(
    user: string,
    password: Uint16Array,
  ): this {
    this.user = user;
    this.password = password.slice();
    return this;
  }
  @api('()Ljava/lang/String;') getUserName(): string {
    return this.user;
  }
  @api('()[C') getPassword(): Uint16Array {
    return this.password;
  }
}

@java('java.net.Authenticator$RequestorType', { final: true })
export class RequestorType extends Enum {
  @field('Ljava/net/Authenticator$RequestorType;') static readonly PROXY =
    new RequestorType().initEnum('PROXY', 0);
  @field('Ljava/net/Authenticator$RequestorType;') static readonly SERVER =
    new RequestorType().initEnum('SERVER', 1);
}

const defaults = processLocal(() => ({ authenticator: null as Authenticator | null }));

@java('java.net.Authenticator', { newable: true, abstract: {} })
export class Authenticator extends JavaObject {
  challenge: { url: JavaURL; realm: string } | null = null;

  @api('(Ljava/net/Authenticator;)V') static setDefault(authenticator: Authenticator | null): void {
    defaults().authenticator = authenticator;
  }
  @api('()Ljava/net/PasswordAuthentication;')
  getPasswordAuthentication(): PasswordAuthentication | null {
    return null;
  }
  @api('()Ljava/net/URL;') getRequestingURL(): JavaURL | null {
    return this.challenge?.url ?? null;
  }
  @api('()Ljava/lang/String;') getRequestingHost(): string | null {
    return this.challenge?.url.getHost() ?? null;
  }
  @api('()I') getRequestingPort(): number {
    return this.challenge?.url.effectivePort ?? -1;
  }
  @api('()Ljava/lang/String;') getRequestingProtocol(): string | null {
    return this.challenge?.url.getProtocol() ?? null;
  }
  @api('()Ljava/lang/String;') getRequestingPrompt(): string | null {
    return this.challenge?.realm ?? null;
  }
  @api('()Ljava/lang/String;') getRequestingScheme(): string | null {
    return this.challenge && 'Basic';
  }
  @api('()Ljava/net/Authenticator$RequestorType;') getRequestorType(): RequestorType {
    return RequestorType.SERVER;
  }
}

/** The `Authorization` that answers a challenge. Android answers only Basic ones. */
export function basicCredentials(url: JavaURL, challenge: string | null): string | null {
  const { authenticator } = defaults();
  const realm = /\bbasic\s+realm="([^"]*)"/i.exec(challenge ?? '')?.[1];
  if (!authenticator || realm === undefined) return null;
  authenticator.challenge = { url, realm };
  const answer = authenticator.getPasswordAuthentication();
  if (!answer) return null;
  const pair = `${answer.getUserName()}:${String.fromCharCode(...answer.getPassword())}`;
  return `Basic ${Buffer.from(pair, 'latin1').toString('base64')}`;
}
