import { api, javaDefaults, javaInterface } from '@vm';
import type { IBinder } from '../os/IBinder';
import type { ComponentName } from './ComponentName';

export interface ServiceConnection {
  onServiceConnected(name: ComponentName, binder: IBinder): void;
  onServiceDisconnected(name: ComponentName): void;
  onBindingDied(name: ComponentName): void;
  onNullBinding(name: ComponentName): void;
}

export const ServiceConnection = javaInterface<ServiceConnection>(
  'android.content.ServiceConnection',
  {
    methods: {
      onServiceConnected: '(Landroid/content/ComponentName;Landroid/os/IBinder;)V',
      onServiceDisconnected: '(Landroid/content/ComponentName;)V',
    },
  },
);

@javaDefaults(ServiceConnection)
export class ServiceConnectionDefaults {
  @api('(Landroid/content/ComponentName;)V', { since: 26 }) onBindingDied(
    _name: ComponentName,
  ): void {}

  @api('(Landroid/content/ComponentName;)V', { since: 28 }) onNullBinding(
    _name: ComponentName,
  ): void {}
}
