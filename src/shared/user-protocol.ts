/** A device's users, as the lab sees and changes them. */

export type UserKind = 'full' | 'restricted';

export const LONGEST_USER_NAME = 40;

/** The restrictions that have an effect on a device, each with what it forbids. */
export const USER_RESTRICTIONS = {
  no_modify_accounts: 'Add and remove accounts',
  no_share_location: 'Use location',
  no_config_bluetooth: 'Change Bluetooth settings',
} as const;
export type UserRestriction = keyof typeof USER_RESTRICTIONS;

export type UserChange =
  | { action: 'add'; kind: UserKind; name?: string }
  | { action: 'switch' | 'remove'; user: number }
  | { action: 'setApp'; user: number; package: string; available: boolean }
  | { action: 'restrict'; user: number; restriction: UserRestriction; restricted: boolean };

export interface UserSummary {
  /** The owner's is 0. */
  id: number;
  name: string;
  kind: UserKind;
  /** The installed packages that this user has. */
  apps: string[];
}

export interface UsersStatus {
  current: number;
  all: UserSummary[];
  /** What can be added on this device. */
  kinds: UserKind[];
}

export interface UserCommands {
  /** The reply says why it was refused. A switch ends once the leaving user's apps have been told. */
  users: { request: { change: UserChange }; reply: { error: string | null } };
}

export function describeUser({ id, kind }: Pick<UserSummary, 'id' | 'kind'>): string {
  if (id === 0) return 'Owner';
  return kind === 'restricted' ? 'Restricted profile' : 'User';
}
