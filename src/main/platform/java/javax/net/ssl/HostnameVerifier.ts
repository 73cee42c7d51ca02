import { java, javaInterface, JavaObject } from '@vm';
import { addressText, parseAddress } from '@java/net/line/addresses';
import { NameType, ParsedCertificate } from '@java/security/cert/ParsedCertificate';
import type { SSLSession } from './SSLSession';

export interface HostnameVerifier {
  verify(host: string, session: SSLSession): boolean;
}
export const HostnameVerifier = javaInterface<HostnameVerifier>('javax.net.ssl.HostnameVerifier', {
  methods: { verify: '(Ljava/lang/String;Ljavax/net/ssl/SSLSession;)Z' },
});

/** A certificate is good for its alternative names only, and `*` stands for one whole label. */
export function isIssuedTo(host: string, { alternativeNames }: ParsedCertificate): boolean {
  const address = parseAddress(host);
  const wanted = address ? addressText(address) : host.toLowerCase().replace(/\.$/, '');
  return alternativeNames.some(({ type, name }) =>
    address
      ? type === NameType.ADDRESS && name === wanted
      : type === NameType.DNS &&
        [wanted, wanted.replace(/^[^.]+(?=\.)/, '*')].includes(name.toLowerCase()),
  );
}

@java('com.android.okhttp.internal.tls.OkHostnameVerifier', {
  hidden: true,
  implements: [HostnameVerifier],
})
export class StandardVerifier extends JavaObject implements HostnameVerifier {
  verify(host: string, session: SSLSession): boolean {
    if (session.getCipherSuite() === 'SSL_NULL_WITH_NULL_NULL') return false;
    const [leaf] = session.getPeerCertificates();
    return leaf instanceof ParsedCertificate && isIssuedTo(host, leaf);
  }
}
