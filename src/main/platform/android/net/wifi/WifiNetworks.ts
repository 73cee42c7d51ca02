import { enforcePermission } from '@android/content/permission-checks';
import { fileSystem } from '@java/io/storage/file-system';
import { listOf } from '@java/util/ArrayList';
import type { List } from '@java/util/List';
import { appsCannotConfigureWifi } from '@rules/home-screen';
import { api, javaPart, JavaObject } from '@vm';
import { configurationOf, type NetworkRecord, type WifiConfiguration } from './WifiConfiguration';
import { NO_EAP } from './WifiEnterpriseConfig';

const PATH = '/data/system/wifi-networks.json';
const Status = { DISABLED: 1, ENABLED: 2 };
/** `KeyMgmt.WPA_EAP` and `KeyMgmt.IEEE8021X`. */
const ENTERPRISE_KEYS = [2, 3];

function stored(): NetworkRecord[] {
  const bytes = fileSystem.readFile(PATH);
  return bytes ? (JSON.parse(Buffer.from(bytes).toString()) as NetworkRecord[]) : [];
}

const save = (networks: NetworkRecord[]) =>
  fileSystem.writeFile(PATH, Buffer.from(JSON.stringify(networks)));

function mayChange(): boolean {
  enforcePermission('android.permission.CHANGE_WIFI_STATE');
  return !appsCannotConfigureWifi.noted();
}

/** No app can read a secret back, and there is nothing to connect to, so none is kept. */
function withoutSecrets(network: NetworkRecord): NetworkRecord {
  const { preSharedKey, wepKeys, enterprise } = network;
  return {
    ...network,
    preSharedKey: preSharedKey && '*',
    wepKeys: wepKeys.map((key) => key && '*'),
    enterprise: enterprise && { ...enterprise, password: enterprise.password && '*' },
  };
}

/** The configured networks. None is in reach, so none is ever joined. */
@javaPart('android.net.wifi.WifiManager')
export abstract class WifiNetworks extends JavaObject {
  @api('()Ljava/util/List;') getConfiguredNetworks(): List<WifiConfiguration> {
    enforcePermission('android.permission.ACCESS_WIFI_STATE');
    return listOf(appsCannotConfigureWifi.noted() ? [] : stored().map(configurationOf));
  }

  @api('(Landroid/net/wifi/WifiConfiguration;)I') addNetwork(
    given: WifiConfiguration | null,
  ): number {
    if (!mayChange() || !given?.SSID) return -1;
    const networks = stored();
    const same = networks.find(
      ({ SSID, sets }) => SSID === given.SSID && `${sets[0]}` === `${given.record().sets[0]}`,
    );
    // The lab's own network has the id 0.
    return this.keep(
      given,
      same?.networkId ?? Math.max(0, ...networks.map((each) => each.networkId)) + 1,
    );
  }

  @api('(Landroid/net/wifi/WifiConfiguration;)I') updateNetwork(
    given: WifiConfiguration | null,
  ): number {
    const isKnown =
      mayChange() && given && stored().some((each) => each.networkId === given.networkId);
    return isKnown ? this.keep(given, given.networkId) : -1;
  }

  @api('(I)Z') removeNetwork(id: number): boolean {
    const networks = stored();
    if (!mayChange() || !networks.some((each) => each.networkId === id)) return false;
    save(networks.filter((each) => each.networkId !== id));
    return true;
  }

  @api('(IZ)Z') enableNetwork(id: number, _attemptConnect: boolean): boolean {
    return this.setStatus(id, Status.ENABLED);
  }

  @api('(I)Z') disableNetwork(id: number): boolean {
    return this.setStatus(id, Status.DISABLED);
  }

  /** Each change is stored as it is made, and the lab's network is joined whenever it is on. */
  @api('()Z') @api('reconnect()Z') @api('reassociate()Z') saveConfiguration(): boolean {
    return mayChange();
  }

  private keep(given: WifiConfiguration, networkId: number): number {
    const network = withoutSecrets(given.record());
    const needsEap = network.sets[0].some((key) => ENTERPRISE_KEYS.includes(key));
    if (needsEap && (network.enterprise?.eap ?? NO_EAP) === NO_EAP) return -1;
    const networks = stored();
    const status = networks.find((each) => each.networkId === networkId)?.status ?? Status.DISABLED;
    const others = networks.filter((each) => each.networkId !== networkId);
    save([...others, { ...network, networkId, status }].sort((a, b) => a.networkId - b.networkId));
    return networkId;
  }

  private setStatus(id: number, status: number): boolean {
    const networks = stored();
    const network = networks.find((each) => each.networkId === id);
    if (!mayChange() || !network) return false;
    network.status = status;
    save(networks);
    return true;
  }
}
