import { Plus, SlidersHorizontal, Smartphone, Tablet, Tv } from 'lucide-react';
import { useState, type FormEvent } from 'react';
import { HIGHEST_LEVEL, LOWEST_LEVEL } from '@shared/device-protocol';
import { select, useBench } from '../lab/bench-store';
import { ask } from '../lab/connection';
import { ProfileEditor } from '../profiles/ProfileEditor';
import { Modal } from '../ui/Modal';
import { androidVersion } from './names';

const ICONS = { phone: Smartphone, tablet: Tablet, tv: Tv };
const LEVELS = Array.from(
  { length: HIGHEST_LEVEL - LOWEST_LEVEL + 1 },
  (_, i) => HIGHEST_LEVEL - i,
);
const USUAL_LEVEL = 28;

function AddDeviceDialog({ onClose }: { onClose(): void }) {
  const profiles = useBench((bench) => bench.profiles);
  const [wanted, setWanted] = useState<string | null>(null);
  const [wantedLevel, setLevel] = useState<number | null>(null);
  const [isEditing, setEditing] = useState(false);
  const chosen = profiles.find(({ name }) => name === wanted) ?? profiles[0];
  const profile = chosen.name;
  const level = wantedLevel ?? chosen.level ?? USUAL_LEVEL;
  const setProfile = (name: string | null) => {
    setWanted(name);
    if (profiles.find((each) => each.name === name)?.level) setLevel(null);
    setEditing(false);
  };
  const add = async (event: FormEvent) => {
    event.preventDefault();
    onClose();
    const id = await ask({ type: 'addDevice', profile, level });
    if (id !== null) select(id);
  };
  if (isEditing) return <ProfileEditor first={chosen} onClose={setProfile} />;
  return (
    <Modal title="Add a device" onClose={onClose}>
      <form onSubmit={add}>
        <div className="profiles" role="group" aria-label="Profile">
          {profiles.map(({ name, form, width, height }) => {
            const Icon = ICONS[form];
            return (
              <button
                key={name}
                type="button"
                aria-pressed={name === profile}
                onClick={() => setProfile(name)}
              >
                <Icon />
                <strong title={name}>{name}</strong>
                <small className="muted">
                  {width} × {height}
                </small>
              </button>
            );
          })}
        </div>
        <select
          aria-label="API level"
          value={level}
          onChange={({ target }) => setLevel(Number(target.value))}
          data-first
        >
          {LEVELS.map((each) => (
            <option key={each} value={each}>
              API {each} · {androidVersion(each)}
            </option>
          ))}
        </select>
        <footer>
          <button type="button" onClick={() => setEditing(true)}>
            <SlidersHorizontal /> Edit profiles
          </button>
          <button className="primary add-device">
            <span>
              Add {profile}@{level}
            </span>
          </button>
        </footer>
      </form>
    </Modal>
  );
}

export function AddDeviceButton() {
  const isKnown = useBench((bench) => bench.isKnown);
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <button disabled={!isKnown} onClick={() => setOpen(true)}>
        <Plus /> Add device
      </button>
      {isOpen && <AddDeviceDialog onClose={() => setOpen(false)} />}
    </>
  );
}
