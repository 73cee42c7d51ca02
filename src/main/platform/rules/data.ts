/** How cursors and providers differ among Android's versions. */
import { rule } from './rule';

export const closedManagedCursorsThrow = rule({
  name: 'closed-managed-cursors-throw',
  description: 'An activity that restarts with a closed cursor still under its management throws.',
  target: 14,
});

export const callLogGuardedApart = rule({
  name: 'call-log-guarded-apart',
  description:
    'The call log is behind READ_CALL_LOG and WRITE_CALL_LOG, and not the contacts permissions.',
  device: 16,
});

export const mediaNeedsStoragePermission = rule({
  name: 'media-needs-storage-permission',
  description: "Reading MediaStore's external tables needs READ_EXTERNAL_STORAGE.",
  device: 19,
});

export const mediaIsScoped = rule({
  name: 'media-is-scoped',
  description:
    'An app needs no permission for its own rows in MediaStore, and sees only those without one.',
  device: 29,
});

export const calendarHasPublicColumns = rule({
  name: 'calendar-has-public-columns',
  description:
    'The calendar provider loses the columns that it had before CalendarContract, such as transparency and displayName.',
  device: 14,
});
