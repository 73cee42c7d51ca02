import { api, currentProcess, java, JavaObject, processLocal, type VmProcess } from '@vm';
import { runnable } from '@java/lang/Runnable';
import { isNetworkOn } from '@java/net/line/network-line';
import { checkArgument, nonNull } from '@java/util/checks';
import { sendSystemBroadcast } from '../content/broadcast-service';
import { Intent } from '../content/Intent';
import { enforcePermission } from '../content/permission-checks';
import { registerSystemService } from '../content/system-services';
import { Handler } from '../os/Handler';
import { HandlerThread } from '../os/HandlerThread';
import { Process } from '../os/Process';
import { LinkProperties, Network, NetworkCapabilities, NetworkRequest } from './Network';
import { NetworkInfo, NetworkType } from './NetworkInfo';

export const CONNECTIVITY_ACTION = 'android.net.conn.CONNECTIVITY_CHANGE';
const RESTRICT_BACKGROUND_STATUS_DISABLED = 1;

@java('android.net.ConnectivityManager$NetworkCallback', { since: 21, newable: true })
export class NetworkCallback extends JavaObject {
  @api('(Landroid/net/Network;)V') onAvailable(_network: Network): void {}
  @api('(Landroid/net/Network;I)V') onLosing(_network: Network, _millis: number): void {}
  @api('(Landroid/net/Network;)V') onLost(_network: Network): void {}
  @api('()V', { since: 26 }) onUnavailable(): void {}
  @api('(Landroid/net/Network;Landroid/net/NetworkCapabilities;)V') onCapabilitiesChanged(
    _network: Network,
    _capabilities: NetworkCapabilities,
  ): void {}
  @api('(Landroid/net/Network;Landroid/net/LinkProperties;)V') onLinkPropertiesChanged(
    _network: Network,
    _properties: LinkProperties,
  ): void {}
  @api('(Landroid/net/Network;Z)V', { since: 29 }) onBlockedStatusChanged(
    _network: Network,
    _isBlocked: boolean,
  ): void {}
}

interface Watch {
  request: NetworkRequest;
  handler: Handler;
  process: VmProcess;
  hasHadNetwork: boolean;
}

const watches = new Map<NetworkCallback, Watch>();
/** Each time that the switch goes on is another network. */
let networkId = 99;

const callbackHandler = processLocal(() => {
  const thread = new HandlerThread().initHandlerThread('ConnectivityThread');
  thread.start();
  return new Handler().initHandler(thread.getLooper());
});
const bound = processLocal(() => ({ network: null as Network | null }));

function tell(callback: NetworkCallback, watch: Watch): void {
  if (!watch.request.isMetByWifi) return;
  const [network, isOn] = [new Network(networkId), isNetworkOn()];
  watch.hasHadNetwork = true;
  watch.handler.post(
    runnable(() => {
      if (watches.get(callback) !== watch) return;
      if (!isOn) return callback.onLost(network);
      callback.onAvailable(network);
      callback.onCapabilitiesChanged(network, new NetworkCapabilities());
      callback.onLinkPropertiesChanged(network, new LinkProperties());
      callback.onBlockedStatusChanged(network, false);
    }),
  );
}

/** Tells apps that the switch has moved. */
export function announceConnectivity(): void {
  const isOn = isNetworkOn();
  if (isOn) networkId++;
  const intent = new Intent(CONNECTIVITY_ACTION)
    .putExtra('networkInfo', new NetworkInfo(NetworkType.WIFI, isOn))
    .putIntExtra('networkType', NetworkType.WIFI);
  sendSystemBroadcast(isOn ? intent : intent.putBooleanExtra('noConnectivity', true), {
    sticky: true,
  });
  for (const [callback, watch] of watches) {
    if (watch.process.alive) tell(callback, watch);
    else watches.delete(callback);
  }
}

/** Whether the switch is on, for an app that may know. */
function isConnected(): boolean {
  const permission = 'android.permission.ACCESS_NETWORK_STATE';
  enforcePermission(
    permission,
    `ConnectivityService: Neither user ${Process.myUid()} nor current process has ${permission}.`,
  );
  return isNetworkOn();
}

const isPresent = (network: Network | null) =>
  isConnected() && new Network(networkId).equals(network);

@java('android.net.ConnectivityManager')
export class ConnectivityManager extends JavaObject {
  @api('()Landroid/net/NetworkInfo;') getActiveNetworkInfo(): NetworkInfo | null {
    return isConnected() ? new NetworkInfo(NetworkType.WIFI, true) : null;
  }
  @api('(I)Landroid/net/NetworkInfo;') getNetworkInfo(type: number): NetworkInfo | null {
    return this.getAllNetworkInfo()[type] ?? null;
  }
  @api('getNetworkInfo(Landroid/net/Network;)Landroid/net/NetworkInfo;', { since: 21 }) getInfoOf(
    network: Network | null,
  ): NetworkInfo | null {
    return isPresent(network) ? this.getActiveNetworkInfo() : null;
  }
  @api('()[Landroid/net/NetworkInfo;') getAllNetworkInfo(): NetworkInfo[] {
    return [
      new NetworkInfo(NetworkType.MOBILE, false),
      new NetworkInfo(NetworkType.WIFI, isConnected()),
    ];
  }
  @api('()Landroid/net/Network;', { since: 23 }) getActiveNetwork(): Network | null {
    return isConnected() ? new Network(networkId) : null;
  }
  @api('()[Landroid/net/Network;', { since: 21 }) getAllNetworks(): Network[] {
    return isConnected() ? [new Network(networkId)] : [];
  }
  @api('(Landroid/net/Network;)Landroid/net/NetworkCapabilities;', { since: 21 })
  getNetworkCapabilities(network: Network | null): NetworkCapabilities | null {
    return isPresent(network) ? new NetworkCapabilities() : null;
  }
  @api('(Landroid/net/Network;)Landroid/net/LinkProperties;', { since: 21 }) getLinkProperties(
    network: Network | null,
  ): LinkProperties | null {
    return isPresent(network) ? new LinkProperties() : null;
  }
  /** With no network, Android takes the cautious view. */
  @api('()Z', { since: 16 }) isActiveNetworkMetered(): boolean {
    return !isConnected();
  }
  @api('()Z', { since: 21 }) isDefaultNetworkActive(): boolean {
    return isNetworkOn();
  }
  @api('()Z', { since: 3 }) getBackgroundDataSetting(): boolean {
    return true;
  }
  @api('()I', { since: 24 }) getRestrictBackgroundStatus(): number {
    return RESTRICT_BACKGROUND_STATUS_DISABLED;
  }
  @api('()Landroid/net/ProxyInfo;', { since: 23 }) getDefaultProxy(): null {
    return null;
  }
  @api('(Landroid/net/Network;)Z', { since: 23 }) bindProcessToNetwork(
    network: Network | null,
  ): boolean {
    if (network && !(isNetworkOn() && network.equals(new Network(networkId)))) return false;
    bound().network = network;
    return true;
  }
  @api('()Landroid/net/Network;', { since: 23 }) getBoundNetworkForProcess(): Network | null {
    return bound().network;
  }

  @api('(Landroid/net/NetworkRequest;Landroid/net/ConnectivityManager$NetworkCallback;)V', {
    since: 21,
  })
  @api(
    '(Landroid/net/NetworkRequest;Landroid/net/ConnectivityManager$NetworkCallback;Landroid/os/Handler;)V',
    { since: 26 },
  )
  @api(
    'requestNetwork(Landroid/net/NetworkRequest;Landroid/net/ConnectivityManager$NetworkCallback;)V',
    { since: 21 },
  )
  @api(
    'requestNetwork(Landroid/net/NetworkRequest;Landroid/net/ConnectivityManager$NetworkCallback;Landroid/os/Handler;)V',
    { since: 26 },
  )
  registerNetworkCallback(
    request: NetworkRequest,
    callback: NetworkCallback,
    handler = callbackHandler(),
  ): void {
    const isOn = isConnected();
    const watch = {
      request: nonNull(request),
      handler,
      process: currentProcess(),
      hasHadNetwork: false,
    };
    watches.set(nonNull(callback, 'null NetworkCallback'), watch);
    if (isOn) tell(callback, watch);
  }
  @api('(Landroid/net/ConnectivityManager$NetworkCallback;)V', { since: 24 })
  @api('(Landroid/net/ConnectivityManager$NetworkCallback;Landroid/os/Handler;)V', { since: 26 })
  registerDefaultNetworkCallback(callback: NetworkCallback, handler?: Handler): void {
    this.registerNetworkCallback(new NetworkRequest(), callback, handler);
  }
  @api(
    'requestNetwork(Landroid/net/NetworkRequest;Landroid/net/ConnectivityManager$NetworkCallback;I)V',
    { since: 26 },
  )
  requestWithin(request: NetworkRequest, callback: NetworkCallback, millis: number): void {
    this.registerNetworkCallback(request, callback);
    const giveUp = () => {
      if (watches.get(callback)?.hasHadNetwork !== false) return;
      watches.delete(callback);
      callback.onUnavailable();
    };
    callbackHandler().postDelayed(runnable(giveUp), BigInt(millis));
  }
  @api('(Landroid/net/ConnectivityManager$NetworkCallback;)V', { since: 21 })
  unregisterNetworkCallback(callback: NetworkCallback): void {
    checkArgument(watches.delete(callback), 'NetworkCallback was not registered');
  }
}

registerSystemService('connectivity', {
  className: 'android.net.ConnectivityManager',
  create: () => new ConnectivityManager(),
});
