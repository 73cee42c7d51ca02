import { api, field, java, JavaObject } from '@vm';
import type { Executor } from '@java/util/concurrent/interfaces';
import { deliveryOn, type Delivery } from '../content/listeners';
import { Parcelable } from '../os/Parcelable';
import { ParcelledValue, valueCreator } from '../os/ParcelledValue';

const STATE_OUT_OF_SERVICE = 1;
const UNKNOWN_STRENGTH = 99;

@java('android.telephony.ServiceState', { newable: true, implements: [Parcelable] })
export class ServiceState extends ParcelledValue {
  @field('Landroid/os/Parcelable$Creator;') static readonly CREATOR = valueCreator<ServiceState>();

  @api('()I') getState(): number {
    return STATE_OUT_OF_SERVICE;
  }

  @api('()Z') @api('getIsManualSelection()Z') getRoaming(): boolean {
    return false;
  }

  @api('()Ljava/lang/String;')
  @api('getOperatorAlphaShort()Ljava/lang/String;')
  @api('getOperatorNumeric()Ljava/lang/String;')
  getOperatorAlphaLong(): string | null {
    return null;
  }
}

@java('android.telephony.SignalStrength', { since: 7, implements: [Parcelable] })
export class SignalStrength extends ParcelledValue {
  @api('()I', { since: 23 }) getLevel(): number {
    return 0;
  }

  @api('()I') getGsmSignalStrength(): number {
    return UNKNOWN_STRENGTH;
  }

  @api('()I')
  @api('getCdmaDbm()I')
  @api('getCdmaEcio()I')
  @api('getEvdoDbm()I')
  @api('getEvdoEcio()I')
  @api('getEvdoSnr()I')
  getGsmBitErrorRate(): number {
    return -1;
  }

  @api('()Z') isGsm(): boolean {
    return true;
  }
}

@java('android.telephony.PhoneStateListener')
export class PhoneStateListener extends JavaObject {
  deliver: Delivery | null = null;

  @api('<init>()V')
  @api('<init>(Ljava/util/concurrent/Executor;)V', { since: 29 })
  initPhoneStateListener(executor: Executor | null = null): this {
    this.deliver = deliveryOn(executor);
    return this;
  }

  @api('(ILjava/lang/String;)V') onCallStateChanged(_state: number, _number: string): void {}
  @api('(Landroid/telephony/ServiceState;)V') onServiceStateChanged(_state: ServiceState): void {}
  @api('(I)V') onSignalStrengthChanged(_strength: number): void {}
  @api('(Landroid/telephony/SignalStrength;)V', { since: 7 }) onSignalStrengthsChanged(
    _strength: SignalStrength,
  ): void {}
  @api('(I)V') onDataConnectionStateChanged(_state: number): void {}
  @api('onDataConnectionStateChanged(II)V', { since: 7 }) onDataNetworkChanged(
    _state: number,
    _type: number,
  ): void {}
  @api('(I)V') onDataActivity(_direction: number): void {}
  @api('(Z)V') onMessageWaitingIndicatorChanged(_waiting: boolean): void {}
  @api('(Z)V') onCallForwardingIndicatorChanged(_forwarding: boolean): void {}
}
