import type { Parcel } from '@android/os/Parcel';
import { Parcelable, parcelCreator } from '@android/os/Parcelable';
import { Serializable } from '@java/io/Serializable';
import { Cloneable } from '@java/lang/Cloneable';
import { ParseException } from '@java/text/ParseException';
import { checkArgument, nonNull } from '@java/util/checks';
import { api, field, java, JavaObject } from '@vm';

const DEFAULT_PORT = 5060;
const LAST_PORT = 65535;
/** `[scheme:][user[:password]@]host[:port][;parameters]`, as RFC 3261 has it. */
const SIP_URI =
  /^(?:(sips?):)?(?:([^\s:@<>"]+)(?::([^\s@]*))?@)?(\[[\da-f:.]+\]|[\w.-]+)(?::(\d{1,5}))?([;?]\S*)?$/i;

const BLANK = {
  scheme: 'sip',
  user: null as string | null,
  password: null as string | null,
  domain: '',
  /** The port and the parameters that the URI was given with. */
  suffix: '',
  port: DEFAULT_PORT,
  protocol: 'UDP',
  authUser: null as string | null,
  displayName: null as string | null,
  name: null as string | null,
  proxy: null as string | null,
  keepAlive: false,
  autoRegistration: true,
};

type Account = typeof BLANK;

function parse(uri: string): Account {
  const parts: (string | undefined)[] | null = SIP_URI.exec(uri);
  if (!parts) throw new ParseException(`Not a SIP URI: ${uri}`);
  const [, scheme = 'sip', user = null, password = null, domain = '', port, rest = ''] = parts;
  const suffix = `${port ? `:${port}` : ''}${rest}`;
  return { ...BLANK, scheme: scheme.toLowerCase(), user, password, domain, suffix };
}

@java('android.net.sip.SipProfile', { since: 9, implements: [Parcelable, Serializable, Cloneable] })
export class SipProfile extends JavaObject implements Parcelable {
  @field('Landroid/os/Parcelable$Creator;') static readonly CREATOR = parcelCreator(
    (parcel) => new SipProfile(JSON.parse(parcel.readString() ?? '') as Account),
  );

  constructor(readonly account: Readonly<Account> = BLANK) {
    super();
  }

  /** With a proxy, the port and the transport are the proxy's, and stay out of the URI. */
  @api('()Ljava/lang/String;') getUriString(): string {
    const { scheme, user, domain, suffix, port, protocol, proxy } = this.account;
    const address = `${scheme}:${user === null ? '' : `${user}@`}${domain}`;
    if (proxy) return address;
    let rest = port === DEFAULT_PORT ? suffix : suffix.replace(/^(:\d+)?/, `:${port}`);
    if (protocol !== 'UDP' && !/;transport=/i.test(rest))
      rest = rest.replace(/(?=\?)|$/, `;transport=${protocol.toLowerCase()}`);
    return address + rest;
  }

  @api('()Ljava/lang/String;') getUserName(): string | null {
    return this.account.user;
  }

  @api('()Ljava/lang/String;', { since: 12 }) getAuthUserName(): string | null {
    return this.account.authUser;
  }

  @api('()Ljava/lang/String;') getPassword(): string | null {
    return this.account.password;
  }

  @api('()Ljava/lang/String;') getSipDomain(): string {
    return this.account.domain;
  }

  @api('()I') getPort(): number {
    return this.account.port;
  }

  @api('()Ljava/lang/String;') getProtocol(): string {
    return this.account.protocol;
  }

  @api('()Ljava/lang/String;') getDisplayName(): string | null {
    return this.account.displayName;
  }

  @api('()Ljava/lang/String;') getProfileName(): string | null {
    return this.account.name;
  }

  @api('()Ljava/lang/String;') getProxyAddress(): string | null {
    return this.account.proxy;
  }

  @api('()Z') getSendKeepAlive(): boolean {
    return this.account.keepAlive;
  }

  @api('()Z') getAutoRegistration(): boolean {
    return this.account.autoRegistration;
  }

  describeContents(): number {
    return 0;
  }

  writeToParcel(parcel: Parcel): void {
    parcel.writeString(JSON.stringify(this.account));
  }
}

@java('android.net.sip.SipProfile$Builder', { since: 9 })
export class SipProfileBuilder extends JavaObject {
  private account = BLANK;

  @api('<init>(Landroid/net/sip/SipProfile;)V') initFromProfile(profile: SipProfile | null): this {
    return this.change(nonNull(profile).account);
  }

  @api('<init>(Ljava/lang/String;)V') initFromUri(uri: string | null): this {
    return this.change(parse(nonNull(uri, 'uriString cannot be null')));
  }

  @api('<init>(Ljava/lang/String;Ljava/lang/String;)V') initFromParts(
    user: string | null,
    domain: string | null,
  ): this {
    const message = 'username and serverDomain cannot be null';
    return this.change(parse(`sip:${nonNull(user, message)}@${nonNull(domain, message)}`));
  }

  @api('(Ljava/lang/String;)Landroid/net/sip/SipProfile$Builder;', { since: 12 }) setAuthUserName(
    authUser: string | null,
  ): this {
    return this.change({ authUser });
  }

  @api('(Ljava/lang/String;)Landroid/net/sip/SipProfile$Builder;') setPassword(
    password: string | null,
  ): this {
    return this.change({ password });
  }

  @api('(I)Landroid/net/sip/SipProfile$Builder;') setPort(port: number): this {
    checkArgument(port >= 1000 && port <= LAST_PORT, `incorrect port argument: ${port}`);
    return this.change({ port });
  }

  @api('(Ljava/lang/String;)Landroid/net/sip/SipProfile$Builder;') setProtocol(
    given: string | null,
  ): this {
    const protocol = nonNull(given, 'protocol cannot be null').toUpperCase();
    checkArgument(protocol === 'UDP' || protocol === 'TCP', `unsupported protocol: ${protocol}`);
    return this.change({ protocol });
  }

  @api('(Ljava/lang/String;)Landroid/net/sip/SipProfile$Builder;') setDisplayName(
    displayName: string | null,
  ): this {
    return this.change({ displayName });
  }

  @api('(Ljava/lang/String;)Landroid/net/sip/SipProfile$Builder;') setProfileName(
    name: string | null,
  ): this {
    return this.change({ name });
  }

  @api('(Ljava/lang/String;)Landroid/net/sip/SipProfile$Builder;') setOutboundProxy(
    proxy: string | null,
  ): this {
    return this.change({ proxy });
  }

  @api('(Z)Landroid/net/sip/SipProfile$Builder;') setSendKeepAlive(keepAlive: boolean): this {
    return this.change({ keepAlive });
  }

  @api('(Z)Landroid/net/sip/SipProfile$Builder;') setAutoRegistration(
    autoRegistration: boolean,
  ): this {
    return this.change({ autoRegistration });
  }

  @api('()Landroid/net/sip/SipProfile;') build(): SipProfile {
    return new SipProfile(this.account);
  }

  private change(changes: Partial<Account>): this {
    this.account = { ...this.account, ...changes };
    return this;
  }
}
