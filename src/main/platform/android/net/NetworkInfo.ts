import { api, field, java, JavaObject } from '@vm';
import { Enum } from '@java/lang/Enum';
import { Parcelable, parcelCreator } from '../os/Parcelable';
import type { Parcel } from '../os/Parcel';

export const NetworkType = { MOBILE: 0, WIFI: 1 };

@java('android.net.NetworkInfo$State', { final: true })
export class State extends Enum {
  @field('Landroid/net/NetworkInfo$State;') static readonly CONNECTING = new State().initEnum(
    'CONNECTING',
    0,
  );
  @field('Landroid/net/NetworkInfo$State;') static readonly CONNECTED = new State().initEnum(
    'CONNECTED',
    1,
  );
  @field('Landroid/net/NetworkInfo$State;') static readonly SUSPENDED = new State().initEnum(
    'SUSPENDED',
    2,
  );
  @field('Landroid/net/NetworkInfo$State;') static readonly DISCONNECTING = new State().initEnum(
    'DISCONNECTING',
    3,
  );
  @field('Landroid/net/NetworkInfo$State;') static readonly DISCONNECTED = new State().initEnum(
    'DISCONNECTED',
    4,
  );
  @field('Landroid/net/NetworkInfo$State;') static readonly UNKNOWN = new State().initEnum(
    'UNKNOWN',
    5,
  );
}

@java('android.net.NetworkInfo$DetailedState', { final: true })
export class DetailedState extends Enum {
  @field('Landroid/net/NetworkInfo$DetailedState;') static readonly IDLE =
    new DetailedState().initEnum('IDLE', 0);
  @field('Landroid/net/NetworkInfo$DetailedState;') static readonly SCANNING =
    new DetailedState().initEnum('SCANNING', 1);
  @field('Landroid/net/NetworkInfo$DetailedState;') static readonly CONNECTING =
    new DetailedState().initEnum('CONNECTING', 2);
  @field('Landroid/net/NetworkInfo$DetailedState;') static readonly AUTHENTICATING =
    new DetailedState().initEnum('AUTHENTICATING', 3);
  @field('Landroid/net/NetworkInfo$DetailedState;') static readonly OBTAINING_IPADDR =
    new DetailedState().initEnum('OBTAINING_IPADDR', 4);
  @field('Landroid/net/NetworkInfo$DetailedState;') static readonly CONNECTED =
    new DetailedState().initEnum('CONNECTED', 5);
  @field('Landroid/net/NetworkInfo$DetailedState;') static readonly SUSPENDED =
    new DetailedState().initEnum('SUSPENDED', 6);
  @field('Landroid/net/NetworkInfo$DetailedState;') static readonly DISCONNECTING =
    new DetailedState().initEnum('DISCONNECTING', 7);
  @field('Landroid/net/NetworkInfo$DetailedState;') static readonly DISCONNECTED =
    new DetailedState().initEnum('DISCONNECTED', 8);
  @field('Landroid/net/NetworkInfo$DetailedState;') static readonly FAILED =
    new DetailedState().initEnum('FAILED', 9);
  @field('Landroid/net/NetworkInfo$DetailedState;', { since: 14 }) static readonly BLOCKED =
    new DetailedState().initEnum('BLOCKED', 10);
}

@java('android.net.NetworkInfo', { implements: [Parcelable] })
export class NetworkInfo extends JavaObject implements Parcelable {
  @field('Landroid/os/Parcelable$Creator;', { hidden: true }) static readonly CREATOR =
    parcelCreator((parcel) => new NetworkInfo(parcel.readInt(), parcel.readInt() === 1));

  constructor(
    private readonly type: number,
    private readonly isUp: boolean,
  ) {
    super();
  }

  @api('()I') getType(): number {
    return this.type;
  }
  @api('()Ljava/lang/String;') getTypeName(): string {
    return this.type === NetworkType.WIFI ? 'WIFI' : 'MOBILE';
  }
  @api('()I', { since: 3 }) getSubtype(): number {
    return 0;
  }
  @api('()Ljava/lang/String;', { since: 3 }) getSubtypeName(): string {
    return '';
  }
  @api('()Z') @api('isConnectedOrConnecting()Z') @api('isAvailable()Z') isConnected(): boolean {
    return this.isUp;
  }
  @api('()Z', { since: 3 }) @api('isFailover()Z') isRoaming(): boolean {
    return false;
  }
  @api('()Ljava/lang/String;') @api('getExtraInfo()Ljava/lang/String;') getReason(): string | null {
    return null;
  }
  @api('()Landroid/net/NetworkInfo$State;') getState(): State {
    return this.isUp ? State.CONNECTED : State.DISCONNECTED;
  }
  @api('()Landroid/net/NetworkInfo$DetailedState;') getDetailedState(): DetailedState {
    return this.isUp ? DetailedState.CONNECTED : DetailedState.DISCONNECTED;
  }
  describeContents(): number {
    return 0;
  }
  writeToParcel(parcel: Parcel): void {
    parcel.writeInt(this.type);
    parcel.writeInt(Number(this.isUp));
  }
  override toString(): string {
    const state = this.getState().name();
    return `[type: ${this.getTypeName()}[], state: ${state}/${state}, available: ${this.isUp}]`;
  }
}
