import { Trash2, UserPlus } from 'lucide-react';
import { useState } from 'react';
import type { DeviceState } from '@shared/lab-protocol';
import {
  describeUser,
  LONGEST_USER_NAME,
  type UserChange,
  type UserKind,
  type UserSummary,
} from '@shared/user-protocol';
import { tell } from '../lab/connection';
import { confirmFirst } from '../ui/Confirmation';
import './users.css';

type Change = Exclude<UserChange, { action: 'restrict' }>;

const ADD_LABELS: Record<UserKind, string> = {
  full: 'Add user',
  restricted: 'Add restricted profile',
};

function User({ device, user }: { device: DeviceState; user: UserSummary }) {
  const change = (change: Change) => tell({ type: 'users', device: device.id, change });
  const isCurrent = user.id === device.status.users?.current;
  const remove = () =>
    confirmFirst({
      title: `Remove ${user.name}?`,
      detail: 'Its files, settings, accounts and keys are deleted from this device.',
      verb: 'Remove',
      action: () => change({ action: 'remove', user: user.id }),
    });
  return (
    <li>
      <div className="user-line">
        <label>
          <input
            type="radio"
            name={`user-of-${device.id}`}
            checked={isCurrent}
            onChange={() => change({ action: 'switch', user: user.id })}
          />
          <span className="user-name">{user.name}</span>
          {user.id !== 0 && <span className="muted">{describeUser(user)}</span>}
        </label>
        {user.id !== 0 && (
          <button
            aria-label={`Remove ${user.name}`}
            title={isCurrent ? 'Switch to another user first' : `Remove ${user.name}`}
            disabled={isCurrent}
            onClick={remove}
          >
            <Trash2 />
          </button>
        )}
      </div>
      {user.id !== 0 && (
        <div className="user-apps" role="group" aria-label={`Apps of ${user.name}`}>
          {device.status.apps.map((app) => (
            <label key={app.package}>
              <input
                type="checkbox"
                checked={user.apps.includes(app.package)}
                onChange={({ target }) =>
                  change({
                    action: 'setApp',
                    user: user.id,
                    package: app.package,
                    available: target.checked,
                  })
                }
              />
              {app.label}
            </label>
          ))}
        </div>
      )}
    </li>
  );
}

export function DeviceUsers({ device }: { device: DeviceState }) {
  const [name, setName] = useState('');
  const { users } = device.status;
  if (!users) return null;
  const add = (kind: UserKind) => {
    tell({ type: 'users', device: device.id, change: { action: 'add', kind, name } });
    setName('');
  };
  return (
    <section className="users" aria-label="Users">
      <h3>Users</h3>
      <ul>
        {users.all.map((user) => (
          <User key={user.id} device={device} user={user} />
        ))}
      </ul>
      <div className="user-adding">
        <input
          aria-label="Name of the new user"
          placeholder="Name"
          maxLength={LONGEST_USER_NAME}
          value={name}
          onChange={({ target }) => setName(target.value)}
        />
        {users.kinds.map((kind) => (
          <button key={kind} onClick={() => add(kind)}>
            <UserPlus /> {ADD_LABELS[kind]}
          </button>
        ))}
      </div>
    </section>
  );
}
