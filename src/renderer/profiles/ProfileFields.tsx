import { useId, type InputHTMLAttributes } from 'react';
import { HIGHEST_LEVEL } from '@shared/device-protocol';
import { USUAL_LOCALE } from '@shared/profiles/settings';
import { ask } from '../lab/connection';
import { featuresIn, type Draft, type DraftField } from './draft';
import { COMMON_LOCALES, localeName } from './locales';

/** The features that decide which peripherals a device can use. */
const BUSES = {
  'android.hardware.bluetooth': 'Bluetooth',
  'android.hardware.bluetooth_le': 'Bluetooth LE',
  'android.hardware.nfc': 'NFC',
  'android.hardware.usb.host': 'USB host',
  'android.hardware.usb.accessory': 'USB accessory',
};

interface Props {
  draft: Draft;
  change(changes: Partial<Draft>): void;
}

function Features({ draft: { form, features }, change }: Props) {
  const listed = featuresIn(features ?? '');
  const list = async () => {
    change({ features: '' });
    change({ features: ((await ask({ type: 'formFeatures', form })) ?? []).join('\n') });
  };
  const toggle = (name: string) => {
    const others = listed.filter((each) => each !== name);
    change({ features: (listed.includes(name) ? others : [...others, name].sort()).join('\n') });
  };
  return (
    <div className="profile-features">
      <label>
        <input
          type="checkbox"
          checked={features === null}
          onChange={({ target }) => (target.checked ? change({ features: null }) : void list())}
        />
        Every feature that a {form === 'tv' ? 'television' : form} has on its level
      </label>
      {features !== null && (
        <>
          <div>
            {Object.entries(BUSES).map(([name, label]) => (
              <label key={name}>
                <input
                  type="checkbox"
                  checked={listed.includes(name)}
                  onChange={() => toggle(name)}
                />
                {label}
              </label>
            ))}
          </div>
          <textarea
            aria-label="Features, one to a line"
            rows={5}
            spellCheck={false}
            value={features}
            onChange={({ target }) => change({ features: target.value })}
          />
        </>
      )}
    </div>
  );
}

export function ProfileFields({ draft, change }: Props) {
  const locales = useId();
  const field = (name: DraftField, label: string, rest: InputHTMLAttributes<HTMLInputElement>) => (
    <label>
      {label}
      <input
        name={name}
        autoComplete="off"
        value={draft[name]}
        onChange={({ target }) => change({ [name]: target.value })}
        {...rest}
      />
    </label>
  );
  const number = { type: 'number', required: true };
  const [width, height, dpi] = [draft.width, draft.height, draft.dpi].map(Number);
  const dp = (pixels: number) => Math.floor((pixels * 160) / (Number(draft.density) || dpi));
  return (
    <>
      {field('name', 'Name', { required: true, maxLength: 60 })}
      <label>
        Form
        <select
          value={draft.form}
          onChange={({ target }) => change({ form: target.value as Draft['form'] })}
        >
          <option value="phone">Phone</option>
          <option value="tablet">Tablet</option>
          <option value="tv">Television</option>
        </select>
      </label>
      {field('level', 'API level', { type: 'number', placeholder: `Any, up to ${HIGHEST_LEVEL}` })}
      {field('width', 'Width in pixels', number)}
      {field('height', 'Height in pixels', number)}
      {field('dpi', 'Dots per inch', number)}
      <p className="profile-measures muted">
        {width > 0 &&
          height > 0 &&
          dpi > 0 &&
          `${dp(width)} × ${dp(height)} dp, ${(Math.hypot(width, height) / dpi).toFixed(1)}″`}
      </p>
      {field('locale', 'Language', { placeholder: USUAL_LOCALE, list: locales })}
      {field('fontScale', 'Font scale', { type: 'number', step: 'any', placeholder: '1' })}
      {field('density', 'Density', { type: 'number', placeholder: draft.dpi })}
      <label>
        Orientation
        <select
          value={draft.orientation}
          onChange={({ target }) => change({ orientation: target.value })}
        >
          <option value="">Natural</option>
          <option value="portrait">Portrait</option>
          <option value="landscape">Landscape</option>
        </select>
      </label>
      <datalist id={locales}>
        {COMMON_LOCALES.map((tag) => (
          <option key={tag} value={tag} label={localeName(tag)} />
        ))}
      </datalist>
      <Features draft={draft} change={change} />
    </>
  );
}
