import { api, java, JavaObject } from '@vm';
import type { List } from '@java/util/List';

@java('javax.net.ssl.SNIServerName', { since: 24 })
export class SNIServerName extends JavaObject {}

@java('javax.net.ssl.SNIHostName', { since: 24, final: true })
export class SNIHostName extends SNIServerName {
  private name = '';

  @api('<init>(Ljava/lang/String;)V') initSNIHostName(name: string): this {
    this.name = name;
    return this;
  }
  @api('()Ljava/lang/String;') getAsciiName(): string {
    return this.name;
  }
}

type Names = string[] | null;

@java('javax.net.ssl.SSLParameters', { since: 9, newable: true })
export class SSLParameters extends JavaObject {
  private suites: Names = null;
  private protocols: Names = null;
  private applicationProtocols: string[] = [];
  private identification: string | null = null;
  private serverNames: List<SNIHostName> | null = null;

  @api('<init>([Ljava/lang/String;)V')
  @api('<init>([Ljava/lang/String;[Ljava/lang/String;)V')
  initSSLParameters(suites: Names, protocols: Names = null): this {
    this.suites = suites;
    this.protocols = protocols;
    return this;
  }
  @api('()[Ljava/lang/String;') getCipherSuites(): Names {
    return this.suites;
  }
  @api('([Ljava/lang/String;)V') setCipherSuites(value: Names): void {
    this.suites = value;
  }
  @api('()[Ljava/lang/String;') getProtocols(): Names {
    return this.protocols;
  }
  @api('([Ljava/lang/String;)V') setProtocols(value: Names): void {
    this.protocols = value;
  }
  @api('()[Ljava/lang/String;', { since: 29 }) getApplicationProtocols(): string[] {
    return this.applicationProtocols;
  }
  @api('([Ljava/lang/String;)V', { since: 29 }) setApplicationProtocols(value: string[]): void {
    this.applicationProtocols = value;
  }
  @api('()Ljava/lang/String;', { since: 24 }) getEndpointIdentificationAlgorithm(): string | null {
    return this.identification;
  }
  @api('(Ljava/lang/String;)V', { since: 24 }) setEndpointIdentificationAlgorithm(
    value: string | null,
  ): void {
    this.identification = value;
  }
  @api('()Ljava/util/List;', { since: 24 }) getServerNames(): List<SNIHostName> | null {
    return this.serverNames;
  }
  @api('(Ljava/util/List;)V', { since: 24 }) setServerNames(value: List<SNIHostName> | null): void {
    this.serverNames = value;
  }
}
