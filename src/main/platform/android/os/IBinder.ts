import { javaInterface } from '@vm';
import type { Parcel } from './Parcel';

export interface DeathRecipient {
  binderDied(): void;
}

export const DeathRecipient = javaInterface<DeathRecipient>('android.os.IBinder$DeathRecipient', {
  methods: { binderDied: '()V' },
});

export interface IInterface {
  asBinder(): IBinder;
}

export const IInterface = javaInterface<IInterface>('android.os.IInterface', {
  methods: { asBinder: '()Landroid/os/IBinder;' },
});

export interface IBinder {
  getInterfaceDescriptor(): string | null;
  pingBinder(): boolean;
  isBinderAlive(): boolean;
  queryLocalInterface(descriptor: string): IInterface | null;
  transact(code: number, data: Parcel | null, reply: Parcel | null, flags: number): boolean;
  linkToDeath(recipient: DeathRecipient, flags: number): void;
  unlinkToDeath(recipient: DeathRecipient, flags: number): boolean;
}

export const IBinder = javaInterface<IBinder>('android.os.IBinder', {
  methods: {
    getInterfaceDescriptor: '()Ljava/lang/String;',
    pingBinder: '()Z',
    isBinderAlive: '()Z',
    queryLocalInterface: '(Ljava/lang/String;)Landroid/os/IInterface;',
    transact: '(ILandroid/os/Parcel;Landroid/os/Parcel;I)Z',
    linkToDeath: '(Landroid/os/IBinder$DeathRecipient;I)V',
    unlinkToDeath: '(Landroid/os/IBinder$DeathRecipient;I)Z',
  },
});
