import type { Authenticator } from '@android/accounts/account-host';
import { ComponentName } from '@android/content/ComponentName';
import { Intent } from '@android/content/Intent';
import { ServiceConnection } from '@android/content/ServiceConnection';
import type { IBinder } from '@android/os/IBinder';
import { currentProcess, java, JavaObject } from '@vm';
import type { AppProcess } from '../app/AppProcess';
import { Bind } from '../services/ServiceRecord';
import type { System } from '../System';
import { AUTHENTICATOR } from './authenticators';

@java('com.android.server.accounts.AuthenticatorLink', {
  hidden: true,
  implements: [ServiceConnection],
})
class AuthenticatorLink extends JavaObject implements ServiceConnection {
  constructor(private readonly connected: (binder: IBinder | null) => void) {
    super();
  }

  onServiceConnected(_name: ComponentName, binder: IBinder): void {
    this.connected(binder);
  }
  onServiceDisconnected(): void {
    this.connected(null);
  }
  onBindingDied(): void {
    this.connected(null);
  }
  onNullBinding(): void {
    this.connected(null);
  }
}

/** The system's own process is the client, so the service need not be exported. Gives the way to unbind. */
export function bindAuthenticator(
  system: System,
  { packageName, service }: Authenticator,
  connected: (binder: IBinder | null) => void,
): () => void {
  const { bindings } = system.services;
  const listener = new AuthenticatorLink(connected);
  const intent = new Intent(AUTHENTICATOR).setComponent(new ComponentName(packageName, service));
  system.ui.withContext((context) => {
    const app = system.processes.of(currentProcess()) as AppProcess;
    if (!bindings.bind({ app, context, listener, executor: null }, intent, Bind.AUTO_CREATE, null))
      connected(null);
  });
  return () => system.ui.withContext((context) => bindings.unbind(context, listener));
}
