/** How activities, tasks, storage and background work differ among Android's versions. */
import { rule } from './rule';

export const backActsOnRelease = rule({
  name: 'back-acts-on-release',
  description:
    'The back key calls onBackPressed as it is released, where it acted as it was pressed.',
  target: 5,
});

export const stateSavedBeforeStop = rule({
  name: 'state-saved-before-stop',
  description: 'onSaveInstanceState comes before onStop, where it came before onPause.',
  target: 11,
});

export const stateSavedAfterStop = rule({
  name: 'state-saved-after-stop',
  description: 'onSaveInstanceState comes after onStop.',
  target: 28,
});

export const rotationChangesScreenSize = rule({
  name: 'rotation-changes-screen-size',
  description: 'An activity must handle screenSize as well as orientation to outlive a rotation.',
  target: 13,
});

export const asyncTasksRunInParallel = rule({
  name: 'async-tasks-run-in-parallel',
  description: 'AsyncTask.execute uses a pool of threads, where it used one.',
  device: 4,
});

export const asyncTasksRunInTurn = rule({
  name: 'async-tasks-run-in-turn',
  description: 'AsyncTask.execute runs one task at a time again.',
  device: 14,
  target: 13,
});

export const worldAccessibleFilesRefused = rule({
  name: 'world-accessible-files-refused',
  description: 'MODE_WORLD_READABLE and MODE_WORLD_WRITEABLE throw SecurityException.',
  target: 24,
});

export const clearingPreferencesNotifies = rule({
  name: 'clearing-preferences-notifies',
  description: 'Clearing preferences calls their listeners, with a null key.',
  target: 30,
});

export const readingSharedStorageNeedsPermission = rule({
  name: 'reading-shared-storage-needs-permission',
  description: 'Reading the shared storage needs READ_EXTERNAL_STORAGE.',
  device: 19,
});

export const dreamsNeedBindPermission = rule({
  name: 'dreams-need-bind-permission',
  description: 'A dream must be declared with the BIND_DREAM_SERVICE permission.',
  target: 21,
});

export const dreamsWakeGently = rule({
  name: 'dreams-wake-gently',
  description: 'A dream that is woken gets onWakeUp, and five seconds to finish.',
  device: 21,
});

export const holoSystemUi = rule({
  name: 'holo-system-ui',
  description: 'The launcher and the system bars have the Holo look.',
  device: 11,
});

export const translucentSystemBars = rule({
  name: 'translucent-system-bars',
  description: 'A window may show through the system bars.',
  device: 19,
});

export const materialSystemUi = rule({
  name: 'material-system-ui',
  description: 'The launcher and the system bars have the Material look.',
  device: 21,
});
