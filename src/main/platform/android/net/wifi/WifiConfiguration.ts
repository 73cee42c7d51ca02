import type { Parcel } from '@android/os/Parcel';
import { Parcelable, parcelCreator } from '@android/os/Parcelable';
import { BitSet } from '@java/util/BitSet';
import { field, java, JavaObject } from '@vm';
import { WifiEnterpriseConfig, type EnterpriseValues } from './WifiEnterpriseConfig';

const SETS = [
  'allowedKeyManagement',
  'allowedProtocols',
  'allowedAuthAlgorithms',
  'allowedPairwiseCiphers',
  'allowedGroupCiphers',
] as const;
const PLAIN = [
  'networkId',
  'status',
  'SSID',
  'BSSID',
  'preSharedKey',
  'wepKeys',
  'wepTxKeyIndex',
  'priority',
  'hiddenSSID',
] as const;

/** A configuration as plain data. */
export interface NetworkRecord extends Pick<WifiConfiguration, (typeof PLAIN)[number]> {
  sets: number[][];
  enterprise: EnterpriseValues | null;
}

function membersOf(set: BitSet | null): number[] {
  const members = [];
  for (let at = set?.nextSetBit(0) ?? -1; set && at >= 0; at = set.nextSetBit(at + 1))
    members.push(at);
  return members;
}

@java('android.net.wifi.WifiConfiguration', { newable: true, implements: [Parcelable] })
export class WifiConfiguration extends JavaObject implements Parcelable {
  @field('Landroid/os/Parcelable$Creator;', { hidden: true }) static readonly CREATOR =
    parcelCreator((parcel) =>
      configurationOf((parcel.buffer.readObject() as WifiConfiguration).record()),
    );

  @field('I') networkId = -1;
  @field('I') status = 0;
  @field('Ljava/lang/String;') SSID: string | null = null;
  @field('Ljava/lang/String;') BSSID: string | null = null;
  @field('Ljava/lang/String;') preSharedKey: string | null = null;
  @field('[Ljava/lang/String;') wepKeys: (string | null)[] = [null, null, null, null];
  @field('I') wepTxKeyIndex = 0;
  @field('I') priority = 0;
  @field('Z') hiddenSSID = false;
  @field('Ljava/util/BitSet;') allowedKeyManagement = new BitSet();
  @field('Ljava/util/BitSet;') allowedProtocols = new BitSet();
  @field('Ljava/util/BitSet;') allowedAuthAlgorithms = new BitSet();
  @field('Ljava/util/BitSet;') allowedPairwiseCiphers = new BitSet();
  @field('Ljava/util/BitSet;') allowedGroupCiphers = new BitSet();
  @field('Landroid/net/wifi/WifiEnterpriseConfig;', { since: 18 })
  enterpriseConfig: WifiEnterpriseConfig | null = new WifiEnterpriseConfig();

  record(): NetworkRecord {
    const plain = Object.fromEntries(PLAIN.map((name) => [name, this[name]])) as Pick<
      this,
      (typeof PLAIN)[number]
    >;
    return {
      ...plain,
      wepKeys: [...this.wepKeys],
      sets: SETS.map((name) => membersOf(this[name])),
      enterprise: this.enterpriseConfig && { ...this.enterpriseConfig.values },
    };
  }

  describeContents(): number {
    return 0;
  }

  writeToParcel(parcel: Parcel): void {
    parcel.buffer.writeObject(configurationOf(this.record()));
  }
}

export function configurationOf({ sets, enterprise, ...plain }: NetworkRecord): WifiConfiguration {
  const made = Object.assign(new WifiConfiguration(), plain);
  SETS.forEach((name, index) => sets[index].forEach((member) => made[name].set(member)));
  if (enterprise && made.enterpriseConfig) made.enterpriseConfig.values = { ...enterprise };
  return made;
}
