import { api, field, java, javaDefaults, javaInterface, JavaObject } from '@vm';
import type { ContentResolver } from '../content/ContentResolver';
import type { Cursor } from '../database/Cursor';
import { Uri } from '../net/Uri';

const at = (path: string) => new Uri(`content://com.android.calendar${path}`);

// Apps that also run below level 14 read these names by reflection.
export const EventsColumns = javaInterface<object>(
  'android.provider.CalendarContract$EventsColumns',
  { since: 14, methods: {} },
);

@javaDefaults(EventsColumns)
export class EventsColumnsConstants {
  @field('Ljava/lang/String;') static readonly TITLE = 'title';
  @field('Ljava/lang/String;') static readonly DESCRIPTION = 'description';
  @field('Ljava/lang/String;') static readonly EVENT_LOCATION = 'eventLocation';
  @field('Ljava/lang/String;') static readonly CALENDAR_ID = 'calendar_id';
  @field('Ljava/lang/String;') static readonly DTSTART = 'dtstart';
  @field('Ljava/lang/String;') static readonly DTEND = 'dtend';
  @field('Ljava/lang/String;') static readonly DURATION = 'duration';
  @field('Ljava/lang/String;') static readonly ALL_DAY = 'allDay';
  @field('Ljava/lang/String;') static readonly AVAILABILITY = 'availability';
  @field('Ljava/lang/String;') static readonly ACCESS_LEVEL = 'accessLevel';
  @field('Ljava/lang/String;') static readonly EVENT_TIMEZONE = 'eventTimezone';
  @field('Ljava/lang/String;') static readonly HAS_ALARM = 'hasAlarm';
  @field('Ljava/lang/String;') static readonly RRULE = 'rrule';
  @field('Ljava/lang/String;') static readonly STATUS = 'eventStatus';
}

export const CalendarColumns = javaInterface<object>(
  'android.provider.CalendarContract$CalendarColumns',
  { since: 14, methods: {} },
);

@javaDefaults(CalendarColumns)
export class CalendarColumnsConstants {
  @field('Ljava/lang/String;') static readonly CALENDAR_DISPLAY_NAME = 'calendar_displayName';
  @field('Ljava/lang/String;') static readonly CALENDAR_COLOR = 'calendar_color';
  @field('Ljava/lang/String;') static readonly CALENDAR_ACCESS_LEVEL = 'calendar_access_level';
  @field('Ljava/lang/String;') static readonly VISIBLE = 'visible';
  @field('Ljava/lang/String;') static readonly OWNER_ACCOUNT = 'ownerAccount';
  @field('Ljava/lang/String;') static readonly SYNC_EVENTS = 'sync_events';
}

@java('android.provider.CalendarContract', { since: 14 })
export class CalendarContract extends JavaObject {
  @field('Landroid/net/Uri;') static readonly CONTENT_URI = at('');
}

@java('android.provider.CalendarContract$Calendars', { since: 14, implements: [CalendarColumns] })
export class Calendars extends JavaObject {
  @field('Landroid/net/Uri;') static readonly CONTENT_URI = at('/calendars');
}

@java('android.provider.CalendarContract$Events', {
  since: 14,
  implements: [EventsColumns, CalendarColumns],
})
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

@java('android.provider.CalendarContract$Instances', {
  since: 14,
  implements: [EventsColumns, CalendarColumns],
})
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
