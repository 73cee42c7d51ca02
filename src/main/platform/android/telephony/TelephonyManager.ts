/** A device has no SIM and no cell in reach. One without the telephony feature has no radio either. */
import { api, field, java, JavaObject } from '@vm';
import { SecurityException } from '@java/lang/exceptions';
import { listOf } from '@java/util/ArrayList';
import type { List } from '@java/util/List';
import { deviceIdsAreRestricted } from '@rules/system-services';
import { enforcePermission } from '../content/permission-checks';
import { registerSystemService } from '../content/system-services';
import { enforceLocationPermission } from '../location/location-setting';
import { ServiceState, SignalStrength, type PhoneStateListener } from './PhoneStateListener';
import { currentCall, followCalls } from './call-state';

const READ_PHONE_STATE = 'android.permission.READ_PHONE_STATE';
const LISTEN_CALL_STATE = 0x20;
const SIM_STATE_ABSENT = 1;
const INVALID_SUBSCRIPTION = -1;

/** A listener hears at once how things stand, by its `LISTEN_*` bits. These never change. */
const FIRST_REPORTS: [number, (listener: PhoneStateListener) => void][] = [
  [0x1, (listener) => listener.onServiceStateChanged(new ServiceState())],
  [0x2, (listener) => listener.onSignalStrengthChanged(-1)],
  [0x4, (listener) => listener.onMessageWaitingIndicatorChanged(false)],
  [0x8, (listener) => listener.onCallForwardingIndicatorChanged(false)],
  [0x40, (listener) => listener.onDataNetworkChanged(0, 0)],
  [0x40, (listener) => listener.onDataConnectionStateChanged(0)],
  [0x80, (listener) => listener.onDataActivity(0)],
  [0x100, (listener) => listener.onSignalStrengthsChanged(new SignalStrength())],
];

export function enforceMayReadIdentifiers(): void {
  if (deviceIdsAreRestricted.noted())
    throw new SecurityException(
      'The caller does not meet the requirements to access device identifiers.',
    );
  enforcePermission(READ_PHONE_STATE);
}

@java('android.telephony.TelephonyManager')
export class TelephonyManager extends JavaObject {
  @field('Ljava/lang/String;', { since: 3 }) static readonly EXTRA_STATE_IDLE = 'IDLE';
  @field('Ljava/lang/String;', { since: 3 }) static readonly EXTRA_STATE_OFFHOOK = 'OFFHOOK';
  @field('Ljava/lang/String;', { since: 3 }) static readonly EXTRA_STATE_RINGING = 'RINGING';

  constructor(private readonly hasRadio = false) {
    super();
  }

  /** A radio is one phone, and of the GSM type, which is 1 too. */
  @api('()I') @api('getPhoneCount()I', { since: 23 }) getPhoneType(): number {
    return Number(this.hasRadio);
  }

  @api('()Z', { since: 22 }) @api('isSmsCapable()Z', { since: 21 }) isVoiceCapable(): boolean {
    return this.hasRadio;
  }

  @api('()I') @api('(I)I', { since: 26 }) getSimState(): number {
    return this.hasRadio ? SIM_STATE_ABSENT : 0;
  }

  @api('()I') getCallState(): number {
    return currentCall.state;
  }

  /** Disconnected, none and unknown are all 0. */
  @api('()I')
  @api('getDataActivity()I')
  @api('getNetworkType()I')
  @api('getDataNetworkType()I', { since: 24 })
  @api('getVoiceNetworkType()I', { since: 24 })
  getDataState(): number {
    return 0;
  }

  @api('()Ljava/lang/String;')
  @api('getNetworkOperatorName()Ljava/lang/String;')
  @api('getNetworkCountryIso()Ljava/lang/String;')
  @api('getSimOperator()Ljava/lang/String;')
  @api('getSimOperatorName()Ljava/lang/String;')
  @api('getSimCountryIso()Ljava/lang/String;')
  getNetworkOperator(): string {
    return '';
  }

  @api('()Z')
  @api('hasIccCard()Z', { since: 5 })
  @api('hasCarrierPrivileges()Z', { since: 22 })
  @api('isDataEnabled()Z', { since: 26 })
  isNetworkRoaming(): boolean {
    return false;
  }

  @api('()Ljava/lang/String;')
  @api('(I)Ljava/lang/String;', { since: 23 })
  @api('getImei()Ljava/lang/String;', { since: 26 })
  @api('getImei(I)Ljava/lang/String;', { since: 26 })
  @api('getMeid()Ljava/lang/String;', { since: 26 })
  @api('getSubscriberId()Ljava/lang/String;')
  @api('getSimSerialNumber()Ljava/lang/String;')
  getDeviceId(): string | null {
    enforceMayReadIdentifiers();
    return null;
  }

  @api('()Ljava/lang/String;')
  @api('getVoiceMailNumber()Ljava/lang/String;')
  @api('getVoiceMailAlphaTag()Ljava/lang/String;')
  @api('getDeviceSoftwareVersion()Ljava/lang/String;')
  @api('getGroupIdLevel1()Ljava/lang/String;', { since: 18 })
  getLine1Number(): string | null {
    enforcePermission(READ_PHONE_STATE);
    return null;
  }

  @api('()Landroid/telephony/CellLocation;') getCellLocation(): object | null {
    enforceLocationPermission();
    return null;
  }

  @api('()Ljava/util/List;', { since: 17 }) getAllCellInfo(): List<object> {
    enforceLocationPermission();
    return listOf([]);
  }

  @api('()Landroid/telephony/ServiceState;', { since: 26 }) getServiceState(): ServiceState {
    enforcePermission(READ_PHONE_STATE);
    return new ServiceState();
  }

  @api('()Landroid/telephony/SignalStrength;', { since: 28 }) getSignalStrength(): SignalStrength {
    return new SignalStrength();
  }

  @api('(Landroid/telephony/PhoneStateListener;I)V') listen(
    listener: PhoneStateListener,
    events: number,
  ): void {
    followCalls(listener, (events & LISTEN_CALL_STATE) !== 0);
    for (const [bit, report] of FIRST_REPORTS)
      if (events & bit) listener.deliver?.(() => report(listener));
  }
}

@java('android.telephony.SubscriptionManager', { since: 22 })
export class SubscriptionManager extends JavaObject {
  @api('(Landroid/content/Context;)Landroid/telephony/SubscriptionManager;')
  static from(): SubscriptionManager {
    return new SubscriptionManager();
  }

  @api('()I', { since: 24 })
  @api('getDefaultDataSubscriptionId()I', { since: 24 })
  @api('getDefaultSmsSubscriptionId()I', { since: 24 })
  @api('getDefaultVoiceSubscriptionId()I', { since: 24 })
  static getDefaultSubscriptionId(): number {
    return INVALID_SUBSCRIPTION;
  }

  @api('()Ljava/util/List;')
  @api('getActiveSubscriptionInfo(I)Landroid/telephony/SubscriptionInfo;')
  @api('getActiveSubscriptionInfoForSimSlotIndex(I)Landroid/telephony/SubscriptionInfo;')
  getActiveSubscriptionInfoList(): object | null {
    enforcePermission(READ_PHONE_STATE);
    return null;
  }

  @api('()I') getActiveSubscriptionInfoCount(): number {
    enforcePermission(READ_PHONE_STATE);
    return 0;
  }
}

registerSystemService('phone', {
  className: 'android.telephony.TelephonyManager',
  create: (context) =>
    new TelephonyManager(
      context.getPackageManager().hasSystemFeature('android.hardware.telephony'),
    ),
});
registerSystemService('telephony_subscription_service', {
  className: 'android.telephony.SubscriptionManager',
  since: 22,
  create: () => new SubscriptionManager(),
});
