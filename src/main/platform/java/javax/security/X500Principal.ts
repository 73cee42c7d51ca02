import { api, hashCode, java, JavaObject } from '@vm';
import { Serializable } from '@java/io/Serializable';
import { Principal } from '@java/security/Key';
import { checkArgument } from '@java/util/checks';

@java('javax.security.auth.x500.X500Principal', {
  final: true,
  implements: [Principal, Serializable],
})
export class X500Principal extends JavaObject implements Principal {
  /** Each is `TYPE=value`, the most specific first. */
  constructor(private parts: string[] = []) {
    super();
  }

  @api('<init>(Ljava/lang/String;)V') initX500Principal(name: string): this {
    this.parts = (name.match(/(\\.|"[^"]*"|[^,;])+/g) ?? []).map((part) => {
      checkArgument(part.includes('='), `improperly specified input name: ${name}`);
      return part.trim().replace(/^[^=]*=\s*/, (type) => type.replaceAll(' ', '').toUpperCase());
    });
    return this;
  }
  @api('()Ljava/lang/String;') @api('(Ljava/lang/String;)Ljava/lang/String;') getName(
    format = 'RFC2253',
  ): string {
    if (/^canonical$/i.test(format)) return this.parts.join(',').toLowerCase();
    return this.parts.join(/^rfc1779$/i.test(format) ? ', ' : ',');
  }
  override equals(other: unknown): boolean {
    return (
      other instanceof X500Principal && other.getName('CANONICAL') === this.getName('CANONICAL')
    );
  }
  override hashCode(): number {
    return hashCode(this.getName('CANONICAL'));
  }
  override toString(): string {
    return this.getName('RFC1779');
  }
}
