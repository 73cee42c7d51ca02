/** The connections of the protocols that Android handles itself. */
import { gap, platformConstructor } from '@vm';
import type { JavaNetProxy } from './Proxy';
import type { JavaURL } from './URL';
import type { URLConnection } from './URLConnection';

const CONNECTIONS = new Map([
  ['http', 'com.android.okhttp.internal.huc.HttpURLConnectionImpl'],
  ['https', 'com.android.okhttp.internal.huc.HttpsURLConnectionImpl'],
  ['file', 'sun.net.www.protocol.file.FileURLConnection'],
]);

export function openStandard(url: JavaURL, proxy: JavaNetProxy | null): URLConnection {
  const name = CONNECTIONS.get(url.getProtocol()) ?? gap(`Opening a ${url.getProtocol()}: URL`);
  const connection = new (platformConstructor<new () => URLConnection>(name))().initURLConnection(
    url,
  );
  connection.chosenProxy = proxy;
  return connection;
}
