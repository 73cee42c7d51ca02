import { Copy, Download, Plus, Trash2, Upload } from 'lucide-react';
import { useRef, useState, type ChangeEvent, type FormEvent } from 'react';
import type { Kept, ListedProfile, ProfileFile } from '@shared/profiles/protocol';
import { profileText } from '@shared/profiles/text';
import { useBench } from '../lab/bench-store';
import { ask, tell } from '../lab/connection';
import { confirmFirst } from '../ui/Confirmation';
import { Modal } from '../ui/Modal';
import { saveFile } from '../ui/save-file';
import { draftOf, profileFrom, type Draft } from './draft';
import { ProfileFields } from './ProfileFields';
import './profiles.css';

const LARGEST_FILE = 2 ** 20;

interface Props {
  first: ListedProfile;
  /** Is given the name of the profile that was shown last, if it is a saved one. */
  onClose(name: string | null): void;
}

async function importFile(file: File): Promise<Kept | null> {
  const refused = (why: string) => ({
    profile: null,
    error: `${file.name} is not a profile: ${why}`,
  });
  if (file.size > LARGEST_FILE) return refused('it is larger than 1 MB');
  const bytes = await file.arrayBuffer().catch(() => null);
  if (!bytes) return refused('it is a folder, or it has gone');
  return ask({ type: 'importProfile', name: file.name, bytes: new Uint8Array(bytes) });
}

function exportFile(profile: ProfileFile): void {
  saveFile(profile.name, 'json', new Blob([profileText(profile)], { type: 'application/json' }));
}

export function ProfileEditor({ first, onClose }: Props) {
  const profiles = useBench((bench) => bench.profiles);
  const chooser = useRef<HTMLInputElement>(null);
  /** Null for one that has not been saved. */
  const [saved, setSaved] = useState<ListedProfile | null>(first);
  const [draft, setDraft] = useState(draftOf(first));
  const [error, setError] = useState<string | null>(null);
  const isChanged = !saved || JSON.stringify(draft) !== JSON.stringify(draftOf(saved));
  const isBundled = saved !== null && !saved.isOwn;

  function show(profile: ListedProfile | null, fields: Draft): void {
    setSaved(profile);
    setDraft(fields);
    setError(null);
  }

  function leaving(action: () => void): void {
    if (!isChanged) return action();
    const detail = `What you changed in ${draft.name || 'this profile'} has not been saved.`;
    confirmFirst({ title: 'Discard the changes?', detail, verb: 'Discard', action });
  }

  function begin(from: Draft, stem: string): void {
    let name = stem;
    for (let copy = 2; profiles.some((each) => each.name === name); copy++)
      name = `${stem} ${copy}`;
    show(null, { ...from, name });
  }

  function take(kept: Kept | null): void {
    if (kept?.profile) show({ ...kept.profile, isOwn: true }, draftOf(kept.profile));
    else if (kept) setError(kept.error);
  }

  async function save(event: FormEvent): Promise<void> {
    event.preventDefault();
    take(
      await ask({
        type: 'saveProfile',
        profile: profileFrom(draft),
        ...(saved && { replaces: saved.name }),
      }),
    );
  }

  async function importChosen({ target }: ChangeEvent<HTMLInputElement>): Promise<void> {
    const files = [...(target.files ?? [])];
    target.value = '';
    const errors = [];
    for (const file of files) {
      const kept = await importFile(file);
      take(kept);
      if (kept?.error) errors.push(kept.error);
    }
    if (errors.length > 0) setError(errors.join('\n'));
  }

  const remove = ({ name }: ListedProfile) =>
    confirmFirst({
      title: `Delete ${name}?`,
      detail: 'Devices that were made from it stay on the bench.',
      verb: 'Delete',
      action: () => {
        tell({ type: 'deleteProfile', name });
        show(profiles[0], draftOf(profiles[0]));
      },
    });

  return (
    <Modal
      title="Device profiles"
      wide
      onClose={() => onClose(saved?.name ?? null)}
      beforeClose={leaving}
    >
      <div className="profile-editor">
        <div className="profile-list">
          <div role="group" aria-label="Profiles">
            {profiles.map((profile) => (
              <button
                key={profile.name}
                className="quiet"
                aria-pressed={profile.name === saved?.name}
                data-first={profile.name === first.name || undefined}
                onClick={() => leaving(() => show(profile, draftOf(profile)))}
              >
                <span>{profile.name}</span>
                <small>
                  {profile.width} × {profile.height}
                </small>
              </button>
            ))}
          </div>
          <footer>
            <button onClick={() => leaving(() => begin(draftOf(profiles[0]), 'New profile'))}>
              <Plus /> New
            </button>
            <button onClick={() => leaving(() => chooser.current?.click())}>
              <Upload /> Import
            </button>
            <input
              ref={chooser}
              type="file"
              accept=".json"
              multiple
              hidden
              onChange={importChosen}
            />
          </footer>
        </div>
        <form onSubmit={save}>
          <fieldset disabled={isBundled}>
            <ProfileFields
              draft={draft}
              change={(changes) => setDraft((last) => ({ ...last, ...changes }))}
            />
          </fieldset>
          {error ? (
            <p className="profile-error" role="alert">
              {error}
            </p>
          ) : (
            <p className="muted">
              {isBundled
                ? 'This profile comes with Dreamlab. Copy it to change it.'
                : 'Changes apply to the devices that you add afterwards.'}
            </p>
          )}
          <footer>
            <button type="button" onClick={() => begin(draft, `${draft.name} copy`)}>
              <Copy /> Copy
            </button>
            <button type="button" disabled={isChanged} onClick={() => saved && exportFile(saved)}>
              <Download /> Export
            </button>
            <button type="button" disabled={!saved?.isOwn} onClick={() => saved && remove(saved)}>
              <Trash2 /> Delete
            </button>
            <span className="spacer" />
            <button className="primary" disabled={!isChanged}>
              Save
            </button>
          </footer>
        </form>
      </div>
    </Modal>
  );
}
