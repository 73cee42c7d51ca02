import { rule } from './rule';

export const noNetworkOnMainThread = rule({
  name: 'no-network-on-main-thread',
  description: 'Using the network on the main thread throws NetworkOnMainThreadException.',
  target: 10,
  device: 11,
});

export const cleartextCanBeForbidden = rule({
  name: 'cleartext-can-be-forbidden',
  description:
    'HTTP without TLS is refused to an app that forbids it, as one that targets API 28 does unless it says otherwise.',
  device: 23,
});

export const networkSecurityConfigIsRead = rule({
  name: 'network-security-config',
  description:
    "An app's network security configuration decides its cleartext and trusted authorities.",
  device: 24,
});

export const connectivityNeedsRegisteredReceiver = rule({
  name: 'connectivity-needs-registered-receiver',
  description: "A manifest's receivers do not get CONNECTIVITY_ACTION.",
  target: 24,
});

export const apacheHttpIsOptional = rule({
  name: 'apache-http-is-optional',
  description:
    'org.apache.http is there only for an app that uses the library org.apache.http.legacy.',
  target: 28,
});

export const tls12ByDefault = rule({
  name: 'tls-1.2-by-default',
  description: 'TLS 1.1 and 1.2 are enabled unless the app says otherwise.',
  device: 20,
});

export const tls12Exists = rule({
  name: 'tls-1.2',
  description: 'TLS 1.1 and 1.2 are supported.',
  device: 16,
});

export const tls13Exists = rule({
  name: 'tls-1.3',
  description: 'TLS 1.3 is supported and enabled.',
  device: 29,
});

export const interfaceMethodsNeedAnnotation = rule({
  name: 'javascript-interface-annotation',
  description: 'A page may call only the methods that are marked @JavascriptInterface.',
  target: 17,
});

export const webViewReadsNoFiles = rule({
  name: 'webview-reads-no-files',
  description:
    'A WebView loads no file: address but assets and resources, unless the app allows it.',
  target: 30,
});
