import type { Manifest } from '@apk/manifest';
import { apacheHttpIsOptional } from '@rules/network';

/** All of Apache HTTP but the few types that stayed in the SDK. */
const APACHE_HTTP =
  /^org\.apache\.(commons\.logging\.|http\.(?!params\.(HttpParams|HttpConnectionParams|CoreConnectionPNames)$|conn\.ssl\.|conn\.ConnectTimeoutException$))/;

/** The names of the platform's classes that an app does not get. */
export function withheldLibraries({ targetSdk, application }: Manifest): RegExp | null {
  const usesApache = application.libraries.some(({ name }) => name === 'org.apache.http.legacy');
  return !usesApache && apacheHttpIsOptional(targetSdk) ? APACHE_HTTP : null;
}
