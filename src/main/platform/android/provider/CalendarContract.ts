import { api, field, java, JavaObject } from '@vm';
import type { ContentResolver } from '../content/ContentResolver';
import type { Cursor } from '../database/Cursor';
import { Uri } from '../net/Uri';

const at = (path: string) => new Uri(`content://com.android.calendar${path}`);

@java('android.provider.CalendarContract', { since: 14 })
export class CalendarContract extends JavaObject {
  @field('Landroid/net/Uri;') static readonly CONTENT_URI = at('');
}

@java('android.provider.CalendarContract$Calendars', { since: 14 })
export class Calendars extends JavaObject {
  @field('Landroid/net/Uri;') static readonly CONTENT_URI = at('/calendars');
}

@java('android.provider.CalendarContract$Events', { since: 14 })
export class Events extends JavaObject {
  @field('Landroid/net/Uri;') static readonly CONTENT_URI = at('/events');
}

@java('android.provider.CalendarContract$Colors', { since: 15 })
export class Colors extends JavaObject {
  @field('Landroid/net/Uri;') static readonly CONTENT_URI = at('/colors');
}

@java('android.provider.CalendarContract$ExtendedProperties', { since: 14 })
export class ExtendedProperties extends JavaObject {
  @field('Landroid/net/Uri;') static readonly CONTENT_URI = at('/extendedproperties');
}

@java('android.provider.CalendarContract$Reminders', { since: 14 })
export class Reminders extends JavaObject {
  @field('Landroid/net/Uri;') static readonly CONTENT_URI = at('/reminders');

  @api('(Landroid/content/ContentResolver;J[Ljava/lang/String;)Landroid/database/Cursor;')
  static query(
    resolver: ContentResolver,
    event: bigint,
    projection: string[] | null,
  ): Cursor | null {
    return resolver.query(Reminders.CONTENT_URI, projection, `event_id = ${event}`, null, null);
  }
}

@java('android.provider.CalendarContract$Attendees', { since: 14 })
export class Attendees extends JavaObject {
  @field('Landroid/net/Uri;') static readonly CONTENT_URI = at('/attendees');

  @api('(Landroid/content/ContentResolver;J[Ljava/lang/String;)Landroid/database/Cursor;')
  static query(
    resolver: ContentResolver,
    event: bigint,
    projection: string[] | null,
  ): Cursor | null {
    return resolver.query(Attendees.CONTENT_URI, projection, `event_id = ${event}`, null, null);
  }
}

@java('android.provider.CalendarContract$Instances', { since: 14 })
export class Instances extends JavaObject {
  @field('Landroid/net/Uri;') static readonly CONTENT_URI = at('/instances/when');
  @field('Landroid/net/Uri;') static readonly CONTENT_BY_DAY_URI = at('/instances/whenbyday');

  @api('(Landroid/content/ContentResolver;[Ljava/lang/String;JJ)Landroid/database/Cursor;')
  static query(
    resolver: ContentResolver,
    projection: string[] | null,
    begin: bigint,
    end: bigint,
  ): Cursor | null {
    return resolver.query(
      at(`/instances/when/${begin}/${end}`),
      projection,
      'visible = 1',
      null,
      'begin ASC',
    );
  }
}
