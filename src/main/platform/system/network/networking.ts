/** The system's part in the network: the switch, and what each app may do. */
import { callerHolds } from '@android/content/permission-checks';
import { announceConnectivity } from '@android/net/ConnectivityManager';
import { countTraffic } from '@android/net/TrafficStats';
import { NetworkOnMainThreadException } from '@android/os/NetworkOnMainThreadException';
import { isFatal, Strict, threadMask } from '@android/os/strict-policies';
import { writeLog } from '@android/util/logcat';
import { isNetworkOn, switchNetwork } from '@java/net/line/network-line';
import { SYSTEM_AUTHORITIES, type NetworkPolicy } from '@java/net/line/policy';
import { cleartextCanBeForbidden, noNetworkOnMainThread } from '@rules/network';
import { callingPackage } from '../app/caller';
import type { InstalledPackage } from '../packages/InstalledPackage';
import type { System } from '../System';
import { SecurityConfig } from './security-config';

export function setNetwork(isOn: boolean): void {
  if (isOn === isNetworkOn()) return;
  switchNetwork(isOn);
  announceConnectivity();
}

export function networkRulesOf(system: System): NetworkPolicy {
  const configs = new WeakMap<InstalledPackage, SecurityConfig>();
  const config = () => {
    const owner = callingPackage(system);
    if (owner && !configs.has(owner)) configs.set(owner, new SecurityConfig(owner));
    return owner && configs.get(owner);
  };
  return {
    holdsInternet: () => callerHolds('android.permission.INTERNET'),
    checkThread() {
      if (!isFatal(threadMask(), Strict.NETWORK)) return;
      noNetworkOnMainThread.noted();
      throw new NetworkOnMainThreadException();
    },
    permitsCleartext: (host) =>
      config()?.permitsCleartext(host) !== false || !cleartextCanBeForbidden.noted(),
    authorities: (host) => config()?.authorities(host) ?? SYSTEM_AUTHORITIES,
    count(direction, pid, bytes, protocol = 'tcp') {
      const owner = system.processes.all.find((app) => app.process.pid === pid)?.owner;
      countTraffic(direction, owner?.settings.uid ?? 0, bytes, protocol);
    },
    warn: (message) => writeLog('W', 'Dreamlab', message),
  };
}
