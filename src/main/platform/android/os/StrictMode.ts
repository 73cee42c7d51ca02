/** Only the network and file URIs are watched. The other detectors are inert, and listed as such. */
import { api, field, java, JavaObject } from '@vm';
import { RuntimeException } from '@java/lang/exceptions';
import { fileUrisMustStayPrivate } from '@rules/system-services';
import type { Intent } from '../content/Intent';
import type { Uri } from '../net/Uri';
import { writeLog } from '../util/logcat';
import { isFatal, processPolicy, setThreadMask, Strict, threadMask } from './strict-policies';

@java('android.os.FileUriExposedException', { since: 24 })
export class FileUriExposedException extends RuntimeException {}

abstract class Policy extends JavaObject {
  constructor(public mask = 0) {
    super();
  }

  protected turn(bits: number, on = true): this {
    this.mask = on ? this.mask | bits : this.mask & ~bits;
    return this;
  }
}

@java('android.os.StrictMode$ThreadPolicy', { since: 9 })
export class ThreadPolicy extends Policy {
  @field('Landroid/os/StrictMode$ThreadPolicy;') static readonly LAX = new ThreadPolicy();
}

@java('android.os.StrictMode$VmPolicy', { since: 9 })
export class VmPolicy extends Policy {
  @field('Landroid/os/StrictMode$VmPolicy;') static readonly LAX = new VmPolicy();
}

@java('android.os.StrictMode$ThreadPolicy$Builder', { since: 9 })
export class ThreadPolicyBuilder extends Policy {
  @api('<init>()V')
  @api('<init>(Landroid/os/StrictMode$ThreadPolicy;)V')
  initThreadPolicyBuilder(source?: ThreadPolicy): this {
    return this.turn(source?.mask ?? 0);
  }

  @api('()Landroid/os/StrictMode$ThreadPolicy$Builder;')
  @api('detectAll()Landroid/os/StrictMode$ThreadPolicy$Builder;', { inert: true })
  detectNetwork(): this {
    return this.turn(Strict.NETWORK);
  }

  @api('()Landroid/os/StrictMode$ThreadPolicy$Builder;')
  @api('permitAll()Landroid/os/StrictMode$ThreadPolicy$Builder;')
  permitNetwork(): this {
    return this.turn(Strict.NETWORK, false);
  }

  @api('()Landroid/os/StrictMode$ThreadPolicy$Builder;')
  @api('penaltyDropBox()Landroid/os/StrictMode$ThreadPolicy$Builder;', { inert: true })
  penaltyLog(): this {
    return this.turn(Strict.LOG);
  }

  @api('()Landroid/os/StrictMode$ThreadPolicy$Builder;') penaltyDeath(): this {
    return this.turn(Strict.DEATH);
  }

  @api('()Landroid/os/StrictMode$ThreadPolicy$Builder;', { since: 11 })
  penaltyDeathOnNetwork(): this {
    return this.turn(Strict.OWN_DEATH);
  }

  @api('detectDiskReads()Landroid/os/StrictMode$ThreadPolicy$Builder;', { inert: true })
  @api('detectDiskWrites()Landroid/os/StrictMode$ThreadPolicy$Builder;', { inert: true })
  @api('detectCustomSlowCalls()Landroid/os/StrictMode$ThreadPolicy$Builder;', {
    since: 11,
    inert: true,
  })
  @api('detectResourceMismatches()Landroid/os/StrictMode$ThreadPolicy$Builder;', {
    since: 23,
    inert: true,
  })
  @api('detectUnbufferedIo()Landroid/os/StrictMode$ThreadPolicy$Builder;', {
    since: 26,
    inert: true,
  })
  @api('penaltyFlashScreen()Landroid/os/StrictMode$ThreadPolicy$Builder;', {
    since: 11,
    inert: true,
  })
  @api('penaltyDialog()Landroid/os/StrictMode$ThreadPolicy$Builder;', { inert: true })
  @api('permitDiskReads()Landroid/os/StrictMode$ThreadPolicy$Builder;')
  @api('permitDiskWrites()Landroid/os/StrictMode$ThreadPolicy$Builder;')
  @api('permitCustomSlowCalls()Landroid/os/StrictMode$ThreadPolicy$Builder;', { since: 11 })
  @api('permitResourceMismatches()Landroid/os/StrictMode$ThreadPolicy$Builder;', { since: 23 })
  @api('permitUnbufferedIo()Landroid/os/StrictMode$ThreadPolicy$Builder;', { since: 26 })
  unwatched(): this {
    return this;
  }

  @api('()Landroid/os/StrictMode$ThreadPolicy;') build(): ThreadPolicy {
    return new ThreadPolicy(this.mask);
  }
}

@java('android.os.StrictMode$VmPolicy$Builder', { since: 9 })
export class VmPolicyBuilder extends Policy {
  @api('<init>()V')
  @api('<init>(Landroid/os/StrictMode$VmPolicy;)V', { since: 11 })
  initVmPolicyBuilder(source?: VmPolicy): this {
    return this.turn(source?.mask ?? 0);
  }

  @api('()Landroid/os/StrictMode$VmPolicy$Builder;', { since: 18 })
  @api('detectAll()Landroid/os/StrictMode$VmPolicy$Builder;', { inert: true })
  detectFileUriExposure(): this {
    return this.turn(Strict.FILE_URI);
  }

  @api('()Landroid/os/StrictMode$VmPolicy$Builder;')
  @api('penaltyDropBox()Landroid/os/StrictMode$VmPolicy$Builder;', { inert: true })
  penaltyLog(): this {
    return this.turn(Strict.LOG);
  }

  @api('()Landroid/os/StrictMode$VmPolicy$Builder;') penaltyDeath(): this {
    return this.turn(Strict.DEATH);
  }

  @api('()Landroid/os/StrictMode$VmPolicy$Builder;', { since: 24 })
  penaltyDeathOnFileUriExposure(): this {
    return this.turn(Strict.OWN_DEATH);
  }

  @api('detectActivityLeaks()Landroid/os/StrictMode$VmPolicy$Builder;', { since: 11, inert: true })
  @api('detectCleartextNetwork()Landroid/os/StrictMode$VmPolicy$Builder;', {
    since: 23,
    inert: true,
  })
  @api('detectContentUriWithoutPermission()Landroid/os/StrictMode$VmPolicy$Builder;', {
    since: 26,
    inert: true,
  })
  @api('detectLeakedClosableObjects()Landroid/os/StrictMode$VmPolicy$Builder;', {
    since: 11,
    inert: true,
  })
  @api('detectLeakedRegistrationObjects()Landroid/os/StrictMode$VmPolicy$Builder;', {
    since: 16,
    inert: true,
  })
  @api('detectLeakedSqlLiteObjects()Landroid/os/StrictMode$VmPolicy$Builder;', { inert: true })
  @api('detectNonSdkApiUsage()Landroid/os/StrictMode$VmPolicy$Builder;', { since: 28, inert: true })
  @api('detectUntaggedSockets()Landroid/os/StrictMode$VmPolicy$Builder;', {
    since: 26,
    inert: true,
  })
  @api('setClassInstanceLimit(Ljava/lang/Class;I)Landroid/os/StrictMode$VmPolicy$Builder;', {
    since: 11,
    inert: true,
  })
  @api('permitNonSdkApiUsage()Landroid/os/StrictMode$VmPolicy$Builder;', { since: 28 })
  unwatched(): this {
    return this;
  }

  @api('()Landroid/os/StrictMode$VmPolicy;') build(): VmPolicy {
    return new VmPolicy(this.mask);
  }
}

@java('android.os.StrictMode', { since: 9 })
export class StrictMode extends JavaObject {
  @api('()Landroid/os/StrictMode$ThreadPolicy;')
  @api('allowThreadDiskReads()Landroid/os/StrictMode$ThreadPolicy;')
  @api('allowThreadDiskWrites()Landroid/os/StrictMode$ThreadPolicy;')
  static getThreadPolicy(): ThreadPolicy {
    return new ThreadPolicy(threadMask());
  }

  @api('(Landroid/os/StrictMode$ThreadPolicy;)V') static setThreadPolicy(
    policy: ThreadPolicy,
  ): void {
    setThreadMask(policy.mask);
  }

  @api('()Landroid/os/StrictMode$VmPolicy;') static getVmPolicy(): VmPolicy {
    return new VmPolicy(processPolicy().mask);
  }

  @api('(Landroid/os/StrictMode$VmPolicy;)V') static setVmPolicy(policy: VmPolicy): void {
    processPolicy().mask = policy.mask;
  }

  @api('()V', { inert: true }) static enableDefaults(): void {
    setThreadMask(Strict.NETWORK | Strict.LOG);
    processPolicy().mask = Strict.FILE_URI | Strict.LOG;
  }

  @api('(Ljava/lang/String;)V', { since: 11, inert: true }) static noteSlowCall(): void {}

  /** Many apps call this by reflection, to go on sharing files by their paths. */
  @api('()V', { hidden: true, since: 24 }) static disableDeathOnFileUriExposure(): void {
    processPolicy().mask &= ~(Strict.FILE_URI | Strict.OWN_DEATH);
  }
}

/** For an intent that is about to leave the running app. */
export function checkFileUris(intent: Intent, ownPackage: string): void {
  const { mask } = processPolicy();
  const destination = intent.getComponent()?.getPackageName() ?? intent.getPackage();
  if (!(mask & Strict.FILE_URI) || destination === ownPackage) return;
  const action = intent.getAction() ?? '';
  if (action === 'android.intent.action.CHOOSER') {
    const target = intent.getParcelableExtra('android.intent.extra.INTENT');
    if (target) checkFileUris(target as Intent, ownPackage);
    return;
  }
  const shared = action.endsWith('.action.SEND')
    ? 'android.intent.extra.STREAM'
    : /\.action\.(IMAGE|VIDEO)_CAPTURE$/.test(action) && 'output';
  const attached = shared ? (intent.getExtras()?.get(shared) as Partial<Uri> | null) : null;
  const exposed = [intent.getData(), attached].find((uri) => uri?.getScheme?.() === 'file');
  if (!exposed) return;
  const route = exposed === attached ? 'ClipData.Item.getUri()' : 'Intent.getData()';
  const message = `${String(exposed)} exposed beyond app through ${route}`;
  if (isFatal(mask, Strict.FILE_URI) && fileUrisMustStayPrivate.noted())
    throw new FileUriExposedException(message);
  if (mask & Strict.LOG) writeLog('E', 'StrictMode', message);
}
