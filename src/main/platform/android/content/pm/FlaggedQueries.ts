import { api, javaPart, JavaObject } from '@vm';
import type { ComponentName } from '../ComponentName';
import type { Intent } from '../Intent';
import type { PackageManager } from './PackageManager';
import type { QueryFlags } from './query-flags';

/** The forms of `PackageManager`'s queries that take their flags as an object. */
@javaPart('android.content.pm.PackageManager')
export abstract class FlaggedQueries extends JavaObject {
  @api(
    'getPackageInfo(Ljava/lang/String;Landroid/content/pm/PackageManager$PackageInfoFlags;)Landroid/content/pm/PackageInfo;',
    { since: 33 },
  )
  getPackageInfoFlagged(this: PackageManager, subject: string, flags: QueryFlags): object | null {
    return this.getPackageInfo(subject, flags.bits);
  }

  @api(
    'getApplicationInfo(Ljava/lang/String;Landroid/content/pm/PackageManager$ApplicationInfoFlags;)Landroid/content/pm/ApplicationInfo;',
    { since: 33 },
  )
  getApplicationInfoFlagged(
    this: PackageManager,
    subject: string,
    flags: QueryFlags,
  ): object | null {
    return this.getApplicationInfo(subject, flags.bits);
  }

  @api(
    'getActivityInfo(Landroid/content/ComponentName;Landroid/content/pm/PackageManager$ComponentInfoFlags;)Landroid/content/pm/ActivityInfo;',
    { since: 33 },
  )
  getActivityInfoFlagged(
    this: PackageManager,
    subject: ComponentName,
    flags: QueryFlags,
  ): object | null {
    return this.getActivityInfo(subject, flags.bits);
  }

  @api(
    'getReceiverInfo(Landroid/content/ComponentName;Landroid/content/pm/PackageManager$ComponentInfoFlags;)Landroid/content/pm/ActivityInfo;',
    { since: 33 },
  )
  getReceiverInfoFlagged(
    this: PackageManager,
    subject: ComponentName,
    flags: QueryFlags,
  ): object | null {
    return this.getReceiverInfo(subject, flags.bits);
  }

  @api(
    'getServiceInfo(Landroid/content/ComponentName;Landroid/content/pm/PackageManager$ComponentInfoFlags;)Landroid/content/pm/ServiceInfo;',
    { since: 33 },
  )
  getServiceInfoFlagged(
    this: PackageManager,
    subject: ComponentName,
    flags: QueryFlags,
  ): object | null {
    return this.getServiceInfo(subject, flags.bits);
  }

  @api(
    'getProviderInfo(Landroid/content/ComponentName;Landroid/content/pm/PackageManager$ComponentInfoFlags;)Landroid/content/pm/ProviderInfo;',
    { since: 33 },
  )
  getProviderInfoFlagged(
    this: PackageManager,
    subject: ComponentName,
    flags: QueryFlags,
  ): object | null {
    return this.getProviderInfo(subject, flags.bits);
  }

  @api(
    'resolveActivity(Landroid/content/Intent;Landroid/content/pm/PackageManager$ResolveInfoFlags;)Landroid/content/pm/ResolveInfo;',
    { since: 33 },
  )
  resolveActivityFlagged(this: PackageManager, subject: Intent, flags: QueryFlags): object | null {
    return this.resolveActivity(subject, flags.bits);
  }

  @api(
    'resolveService(Landroid/content/Intent;Landroid/content/pm/PackageManager$ResolveInfoFlags;)Landroid/content/pm/ResolveInfo;',
    { since: 33 },
  )
  resolveServiceFlagged(this: PackageManager, subject: Intent, flags: QueryFlags): object | null {
    return this.resolveService(subject, flags.bits);
  }

  @api(
    'queryIntentActivities(Landroid/content/Intent;Landroid/content/pm/PackageManager$ResolveInfoFlags;)Ljava/util/List;',
    { since: 33 },
  )
  queryIntentActivitiesFlagged(
    this: PackageManager,
    subject: Intent,
    flags: QueryFlags,
  ): object | null {
    return this.queryIntentActivities(subject, flags.bits);
  }

  @api(
    'queryIntentServices(Landroid/content/Intent;Landroid/content/pm/PackageManager$ResolveInfoFlags;)Ljava/util/List;',
    { since: 33 },
  )
  queryIntentServicesFlagged(
    this: PackageManager,
    subject: Intent,
    flags: QueryFlags,
  ): object | null {
    return this.queryIntentServices(subject, flags.bits);
  }

  @api(
    'queryBroadcastReceivers(Landroid/content/Intent;Landroid/content/pm/PackageManager$ResolveInfoFlags;)Ljava/util/List;',
    { since: 33 },
  )
  queryBroadcastReceiversFlagged(
    this: PackageManager,
    subject: Intent,
    flags: QueryFlags,
  ): object | null {
    return this.queryBroadcastReceivers(subject, flags.bits);
  }
}
