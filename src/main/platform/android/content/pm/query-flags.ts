/** From level 33, the flags of a query come wrapped in a class for its kind. */
import { api, java, JavaObject } from '@vm';

export abstract class QueryFlags extends JavaObject {
  constructor(readonly bits = 0) {
    super();
  }
}

@java('android.content.pm.PackageManager$PackageInfoFlags', { since: 33 })
export class PackageInfoFlags extends QueryFlags {
  @api('(J)Landroid/content/pm/PackageManager$PackageInfoFlags;', { since: 33 })
  static of(value: bigint): PackageInfoFlags {
    return new PackageInfoFlags(Number(BigInt.asIntN(32, value)));
  }
}

@java('android.content.pm.PackageManager$ApplicationInfoFlags', { since: 33 })
export class ApplicationInfoFlags extends QueryFlags {
  @api('(J)Landroid/content/pm/PackageManager$ApplicationInfoFlags;', { since: 33 })
  static of(value: bigint): ApplicationInfoFlags {
    return new ApplicationInfoFlags(Number(BigInt.asIntN(32, value)));
  }
}

@java('android.content.pm.PackageManager$ComponentInfoFlags', { since: 33 })
export class ComponentInfoFlags extends QueryFlags {
  @api('(J)Landroid/content/pm/PackageManager$ComponentInfoFlags;', { since: 33 })
  static of(value: bigint): ComponentInfoFlags {
    return new ComponentInfoFlags(Number(BigInt.asIntN(32, value)));
  }
}

@java('android.content.pm.PackageManager$ResolveInfoFlags', { since: 33 })
export class ResolveInfoFlags extends QueryFlags {
  @api('(J)Landroid/content/pm/PackageManager$ResolveInfoFlags;', { since: 33 })
  static of(value: bigint): ResolveInfoFlags {
    return new ResolveInfoFlags(Number(BigInt.asIntN(32, value)));
  }
}
