/** When an app holds a permission, and how it is asked for. */
import { rule } from './rule';

export const storageAndPhoneStateMustBeAsked = rule({
  name: 'storage-and-phone-state-must-be-asked',
  description: 'WRITE_EXTERNAL_STORAGE and READ_PHONE_STATE are no longer given to every app.',
  target: 4,
});

export const callLogHasOwnPermissions = rule({
  name: 'call-log-has-own-permissions',
  description: 'The permissions for contacts no longer bring those for the call log.',
  target: 16,
});

export const permissionsAreAskedAtRunTime = rule({
  name: 'permissions-are-asked-at-run-time',
  description: 'A dangerous permission is held only once the user has granted it.',
  target: 23,
});

export const onlyAskedPermissionsAreGranted = rule({
  name: 'only-asked-permissions-are-granted',
  description:
    "Granting a permission no longer grants the rest of its group in the app's manifest.",
  target: 26,
});

export const backgroundLocationMustBeAsked = rule({
  name: 'background-location-must-be-asked',
  description: 'A location permission no longer brings ACCESS_BACKGROUND_LOCATION.',
  target: 29,
});

export const secondDenialIsFinal = rule({
  name: 'second-denial-is-final',
  description: 'A permission that the user has denied twice is not asked for again.',
  device: 30,
});

export const backgroundLocationIsAskedAlone = rule({
  name: 'background-location-is-asked-alone',
  description: 'A request for background location together with any other permission is ignored.',
  target: 30,
});

export const fineLocationIsAskedWithCoarse = rule({
  name: 'fine-location-is-asked-with-coarse',
  description:
    'A request for fine location without coarse location is ignored, and the user may grant only the latter.',
  target: 31,
});

export const nearbyDevicesMustBeAsked = rule({
  name: 'nearby-devices-must-be-asked',
  description:
    'BLUETOOTH no longer brings BLUETOOTH_SCAN, BLUETOOTH_CONNECT and BLUETOOTH_ADVERTISE.',
  target: 31,
});

export const mediaPermissionsReplaceStorage = rule({
  name: 'media-permissions-replace-storage',
  description: 'A request for READ_ or WRITE_EXTERNAL_STORAGE is denied with no dialog.',
  target: 33,
});

export const appsAskToNotify = rule({
  name: 'apps-ask-to-notify',
  description:
    'An app asks for POST_NOTIFICATIONS itself, where the system asked once it had made a channel.',
  target: 33,
});

export const permissionDialogListsChoices = rule({
  name: 'permission-dialog-lists-choices',
  description:
    'The permission dialog is a list of answers, where it had two buttons and a check box.',
  device: 29,
});

export const permissionsCanBeOneTime = rule({
  name: 'permissions-can-be-one-time',
  description: 'Location, the camera and the microphone can be granted until the app next ends.',
  device: 30,
});
