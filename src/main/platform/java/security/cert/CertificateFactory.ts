import { api, java, JavaObject } from '@vm';
import { readAll, type InputStream } from '@java/io/InputStream';
import { listOf } from '@java/util/ArrayList';
import type { List } from '@java/util/List';
import { chosenProvider, type ProviderChoice } from '../Provider';
import type { Certificate } from './Certificate';
import { CertificateException } from './exceptions';
import { ParsedCertificate } from './ParsedCertificate';

@java('java.security.cert.CertificateFactory')
export class CertificateFactory extends JavaObject {
  /** The later certificates of a stream that was read to its end for the first. */
  private readonly unread = new WeakMap<InputStream, Certificate[]>();

  @api('(Ljava/lang/String;)Ljava/security/cert/CertificateFactory;')
  @api('(Ljava/lang/String;Ljava/lang/String;)Ljava/security/cert/CertificateFactory;')
  @api('(Ljava/lang/String;Ljava/security/Provider;)Ljava/security/cert/CertificateFactory;')
  static getInstance(algorithm: string, provider?: ProviderChoice): CertificateFactory {
    chosenProvider(provider);
    if (!/^x\.?509$/i.test(algorithm)) throw new CertificateException(`${algorithm} not found`);
    return new CertificateFactory();
  }
  @api('()Ljava/lang/String;') getType(): string {
    return 'X.509';
  }
  @api('(Ljava/io/InputStream;)Ljava/security/cert/Certificate;') generateCertificate(
    source: InputStream,
  ): Certificate {
    const [first, ...rest] = this.read(source);
    if (!first) throw new CertificateException('Could not parse certificate: empty input');
    this.unread.set(source, rest);
    return first;
  }
  @api('(Ljava/io/InputStream;)Ljava/util/Collection;') generateCertificates(
    source: InputStream,
  ): List<Certificate> {
    return listOf(this.read(source));
  }

  private read(source: InputStream): Certificate[] {
    return [
      ...(this.unread.get(source)?.splice(0) ?? []),
      ...ParsedCertificate.allIn(readAll(source)),
    ];
  }
}
