import { java } from '@vm';
import { GeneralSecurityException } from '../exceptions';

@java('java.security.cert.CertificateException')
export class CertificateException extends GeneralSecurityException {}

@java('java.security.cert.CertificateEncodingException')
export class CertificateEncodingException extends CertificateException {}

@java('java.security.cert.CertificateExpiredException')
export class CertificateExpiredException extends CertificateException {}

@java('java.security.cert.CertificateNotYetValidException')
export class CertificateNotYetValidException extends CertificateException {}

@java('java.security.cert.CertificateParsingException')
export class CertificateParsingException extends CertificateException {}

@java('java.security.cert.CertPathValidatorException')
export class CertPathValidatorException extends GeneralSecurityException {}
