import type { Cell } from '@android/database/cells';
import type { Uri } from '@android/net/Uri';
import { IllegalArgumentException } from '@java/lang/exceptions';
import { TimeZone } from '@java/util/TimeZone';
import { calendarHasPublicColumns } from '@rules/data';
import { gap, java } from '@vm';
import { durationMillis, parseRule, startsOf } from './recurrence';
import { columns, TableProvider, type Route, type Target, type Values } from './TableProvider';

const DAY_MILLIS = 86_400_000;
const EPOCH_JULIAN_DAY = 2_440_588;
const STATUS_CANCELED = 2;
const ID = '_id INTEGER PRIMARY KEY AUTOINCREMENT';
const OF_EVENT = `${ID}, event_id INTEGER NOT NULL REFERENCES events ON DELETE CASCADE`;
const series = (name: string) =>
  Array.from({ length: 10 }, (_, index) => `${name}${index + 1}`).join(' ');
const CALENDAR_TEXTS =
  'account_name account_type calendar_displayName calendar_color_index calendar_timezone ownerAccount allowedReminders allowedAvailability allowedAttendeeTypes';
const EVENT_COLUMNS =
  `${CALENDAR_TEXTS} calendar_color calendar_access_level visible maxReminders canOrganizerRespond canModifyTimeZone`.replaceAll(
    ' ',
    ', ',
  );

/** The names by which apps read the calendar before it had a public contract. */
const OLD_CALENDAR_COLUMNS =
  ', calendar_displayName AS displayName, calendar_color AS color, visible AS selected, calendar_access_level AS access_level, calendar_timezone AS timezone, account_name AS _sync_account, account_type AS _sync_account_type';
const OLD_EVENT_COLUMNS = `${OLD_CALENDAR_COLUMNS}, availability AS transparency, accessLevel AS visibility`;

const schema = (old: boolean) => [
  `CREATE TABLE IF NOT EXISTS calendars (${ID}, ${columns('TEXT', `${CALENDAR_TEXTS} name calendar_location _sync_id ${series('cal_sync')}`)},
    ${columns('INTEGER', 'calendar_color calendar_access_level isPrimary')}, maxReminders INTEGER DEFAULT 5,
    ${columns('INTEGER DEFAULT 1', 'visible canOrganizerRespond canModifyTimeZone')}, ${columns('INTEGER DEFAULT 0', 'sync_events dirty deleted canPartiallyUpdate')})`,
  `CREATE TABLE IF NOT EXISTS events (${ID}, calendar_id INTEGER NOT NULL,
    ${columns(
      'TEXT',
      `title eventLocation description eventColor_index eventTimezone eventEndTimezone duration rrule rdate exrule exdate organizer
      original_sync_id _sync_id customAppPackage customAppUri uid2445 ${series('sync_data')}`,
    )},
    ${columns('INTEGER', 'dtstart dtend eventColor eventStatus original_id originalInstanceTime originalAllDay lastDate isOrganizer')},
    ${columns('INTEGER DEFAULT 0', 'allDay accessLevel availability selfAttendeeStatus hasAlarm hasExtendedProperties hasAttendeeData guestsCanModify dirty deleted lastSynced')},
    ${columns('INTEGER DEFAULT 1', 'guestsCanInviteOthers guestsCanSeeGuests')})`,
  `CREATE TABLE IF NOT EXISTS reminders (${OF_EVENT}, minutes INTEGER, method INTEGER DEFAULT 0)`,
  `CREATE TABLE IF NOT EXISTS attendees (${OF_EVENT}, ${columns('TEXT', 'attendeeName attendeeEmail attendeeIdentity attendeeIdNamespace')}, ${columns('INTEGER', 'attendeeStatus attendeeRelationship attendeeType')})`,
  `CREATE TABLE IF NOT EXISTS extendedproperties (${OF_EVENT}, name TEXT, value TEXT)`,
  `CREATE TABLE IF NOT EXISTS colors (${ID}, ${columns('TEXT', 'account_name account_type color_index data')}, color_type INTEGER, color INTEGER)`,
  `CREATE TEMP TABLE occurrences (occurrence INTEGER PRIMARY KEY, ${columns('INTEGER', 'event_id begin end startDay endDay startMinute endMinute')})`,
  'CREATE TEMP TRIGGER calendar_removed AFTER DELETE ON calendars BEGIN DELETE FROM events WHERE calendar_id = old._id; END',
  'CREATE TEMP TRIGGER reminder_added AFTER INSERT ON reminders BEGIN UPDATE events SET hasAlarm = 1 WHERE _id = new.event_id; END',
  `CREATE TEMP TRIGGER reminder_removed AFTER DELETE ON reminders BEGIN
    UPDATE events SET hasAlarm = EXISTS (SELECT 1 FROM reminders WHERE event_id = old.event_id) WHERE _id = old.event_id; END`,
  `CREATE TEMP VIEW view_calendars AS SELECT *${old ? OLD_CALENDAR_COLUMNS : ''} FROM calendars`,
  `CREATE TEMP VIEW view_events AS SELECT e.*, ${EVENT_COLUMNS}, coalesce(eventColor, calendar_color) AS displayColor${old ? OLD_EVENT_COLUMNS : ''} FROM events e LEFT JOIN calendars c ON c._id = calendar_id`,
  'CREATE TEMP VIEW instances AS SELECT occurrence AS _id, o.*, e.* FROM occurrences o JOIN view_events e ON e._id = event_id',
];

const table = (name: string, type: string, view = name): Route => ({
  path: name,
  view,
  table: name,
  type,
});

const ROUTES: Route[] = [
  table('calendars', 'calendars', 'view_calendars'),
  table('events', 'event', 'view_events'),
  table('reminders', 'reminder'),
  table('attendees', 'attendee'),
  table('extendedproperties', 'extendedproperty'),
  table('colors', 'color'),
  {
    path: 'instances/(when|whenbyday)/*/*',
    view: 'instances',
    type: 'event-instance',
    order: 'begin',
  },
];

function checkEvent(values: Values): void {
  const has = (name: string) => (values.get(name) ?? '') !== '';
  const demand = (met: boolean, message: string) => {
    if (!met) throw new IllegalArgumentException(message);
  };
  demand(has('calendar_id'), 'Event values must include a calendar_id');
  demand(has('eventTimezone'), 'Event values must include an eventTimezone');
  demand(has('dtstart'), 'DTSTART cannot be empty.');
  demand(has('dtend') || has('duration'), 'DTEND and DURATION cannot both be null for an event.');
  demand(!has('dtend') || !has('duration'), 'Cannot have both DTEND and DURATION in an event');
  if (has('rrule')) parseRule(`${values.get('rrule')}`);
}

const text = (cell: Cell) => (cell === null ? null : `${cell}`);

/** The Julian day and the minute in it. */
function dayAndMinute(millis: number, zone: TimeZone): [number, number] {
  const wall = millis + zone.offsetAt(millis);
  const day = Math.floor(wall / DAY_MILLIS);
  return [day + EPOCH_JULIAN_DAY, Math.floor((wall - day * DAY_MILLIS) / 60_000)];
}

@java('dreamlab.CalendarProvider', { hidden: true })
export class CalendarProvider extends TableProvider {
  constructor() {
    super('calendar', ['com.android.calendar'], schema(!calendarHasPublicColumns()), ROUTES);
  }

  protected override insertRow(name: string, values: Values, uri: Uri | null = null): bigint {
    if (name === 'events') checkEvent(values);
    if (name === 'calendars' && !uri?.getBooleanQueryParameter('caller_is_syncadapter', false))
      throw new IllegalArgumentException('Only sync adapters may write to calendars');
    return super.insertRow(name, values);
  }

  /** Instances are worked out for the span that is asked for. */
  protected override beforeReading({ route, parts: [unit, ...bounds] }: Target): void {
    if (route.view !== 'instances') return;
    const dayStart = (day: number) =>
      TimeZone.getDefault().instantOf((day - EPOCH_JULIAN_DAY) * DAY_MILLIS);
    const [first, last] = bounds.map(Number);
    if (Number.isNaN(first + last))
      throw new IllegalArgumentException(`Cannot parse the span ${bounds.join(' to ')}`);
    const [from, to] = unit === 'when' ? [first, last] : [dayStart(first), dayStart(last + 1) - 1];
    this.run('DELETE FROM occurrences');
    const { rows } = this
      .run(`SELECT _id, dtstart, dtend, duration, allDay, eventTimezone, rrule, rdate, exdate, exrule FROM events
      WHERE NOT deleted AND eventStatus IS NOT ${STATUS_CANCELED}`);
    for (const [
      id,
      start,
      end,
      duration,
      allDay,
      zoneName,
      rule,
      dates,
      excluded,
      excludingRule,
    ] of rows) {
      if (excludingRule) gap("An event's EXRULE");
      const zone = TimeZone.getTimeZone(allDay ? 'UTC' : `${zoneName}`);
      const length = end === null ? durationMillis(`${duration}`) : Number(end) - Number(start);
      const replaced = this.run('SELECT originalInstanceTime FROM events WHERE original_id = ?', [
        id,
      ])
        .rows.flat()
        .map(Number);
      for (const begin of startsOf(
        {
          start: Number(start),
          zone,
          rule: text(rule),
          dates: text(dates),
          excluded: text(excluded),
        },
        to,
      ))
        if (begin + length >= from && !replaced.includes(begin))
          this.addOccurrence(id, begin, begin + length, allDay ? zone : TimeZone.getDefault());
    }
  }

  /** One that ends at midnight ends on the day before, at its minute 1440. */
  private addOccurrence(id: Cell, begin: number, end: number, zone: TimeZone): void {
    const [startDay, startMinute] = dayAndMinute(begin, zone);
    const [day, minute] = dayAndMinute(end, zone);
    const [endDay, endMinute] = minute === 0 && day > startDay ? [day - 1, 1440] : [day, minute];
    this.run('INSERT INTO occurrences VALUES (NULL, ?, ?, ?, ?, ?, ?, ?)', [
      id,
      begin,
      end,
      startDay,
      endDay,
      startMinute,
      endMinute,
    ]);
  }
}
