import { java } from '@vm';
import { IOException } from '@java/io/exceptions';

@java('javax.net.ssl.SSLException')
export class SSLException extends IOException {}

@java('javax.net.ssl.SSLHandshakeException')
export class SSLHandshakeException extends SSLException {}

@java('javax.net.ssl.SSLKeyException')
export class SSLKeyException extends SSLException {}

@java('javax.net.ssl.SSLPeerUnverifiedException')
export class SSLPeerUnverifiedException extends SSLException {}

@java('javax.net.ssl.SSLProtocolException')
export class SSLProtocolException extends SSLException {}
