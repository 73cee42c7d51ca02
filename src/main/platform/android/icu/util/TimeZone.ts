import { api, java, JavaObject } from '@vm';
import { TimeZone } from '@java/util/TimeZone';

@java('android.icu.util.TimeZone', { since: 24 })
export class IcuTimeZone extends JavaObject {
  constructor(readonly zone: TimeZone) {
    super();
  }

  @api('(Ljava/lang/String;)Landroid/icu/util/TimeZone;') static getTimeZone(
    id: string,
  ): IcuTimeZone {
    return new IcuTimeZone(TimeZone.getTimeZone(id));
  }

  @api('()Landroid/icu/util/TimeZone;') static getDefault(): IcuTimeZone {
    return new IcuTimeZone(TimeZone.getDefault());
  }

  @api('()Ljava/lang/String;') getID(): string {
    return this.zone.getID();
  }

  @api('()I') getRawOffset(): number {
    return this.zone.getRawOffset();
  }
}
