import { useState, type FormEvent } from 'react';
import type { DeviceSettings as Settings } from '@shared/device-protocol';
import type { DeviceState } from '@shared/lab-protocol';
import {
  FIRST_LIVE_DENSITY_LEVEL,
  firstSettings,
  orientationAt,
  rotationFor,
} from '@shared/profiles/settings';
import { tell } from '../lab/connection';
import { COMMON_LOCALES, localeName } from './locales';
import './profiles.css';
import { pseudoLocalesAt } from '@shared/profiles/pseudo-locales';

const FONT_SCALES = [0.85, 1, 1.15, 1.3, 1.5, 1.8, 2];
const DENSITY_SCALES = [0.5, 0.75, 0.85, 1, 1.125, 1.25, 1.5];
const OTHER = 'other';

const ascending = (values: number[]) => [...new Set(values)].sort((a, b) => a - b);

function Language({
  locale,
  level,
  change,
}: {
  locale: string;
  level: number;
  change(locale: string): void;
}) {
  const [typed, setTyped] = useState<string | null>(null);
  const submit = (event: FormEvent) => {
    event.preventDefault();
    if (typed) change(typed);
    setTyped(null);
  };
  return (
    <>
      <label>
        Language
        <select
          value={typed === null ? locale : OTHER}
          onChange={({ target: { value } }) => {
            setTyped(value === OTHER ? '' : null);
            if (value !== OTHER) change(value);
          }}
        >
          {[...new Set([...COMMON_LOCALES, ...pseudoLocalesAt(level), locale])].map((tag) => (
            <option key={tag} value={tag}>
              {localeName(tag)}
            </option>
          ))}
          <option value={OTHER}>Another…</option>
        </select>
      </label>
      {typed !== null && (
        <form onSubmit={submit}>
          <input
            aria-label="Language tag"
            placeholder="A tag, such as sr-Latn-RS"
            required
            pattern="[A-Za-z]{2,3}([_\-][A-Za-z]{4})?([_\-]r?([A-Za-z]{2}|\d{3}))?"
            title="A language tag, such as de, pt-BR or zh-Hant-TW"
            value={typed}
            onChange={({ target }) => setTyped(target.value.trim())}
          />
          <button>Set</button>
        </form>
      )}
    </>
  );
}

/** What Android's own settings would change on a running device. */
export function DeviceSettings({ device }: { device: DeviceState }) {
  const { id, profile, level, rotation, status } = device;
  const { locale, fontScale, density } = status.settings ?? firstSettings(profile);
  const change = (settings: Partial<Settings>) => tell({ type: 'configure', device: id, settings });
  const shortSide = Math.min(profile.width, profile.height);
  const densities = DENSITY_SCALES.map((scale) => Math.round(profile.dpi * scale)).filter(
    (each) => each >= 80 && each <= Math.min(960, shortSide),
  );
  const held = orientationAt(profile, rotation);
  return (
    <section className="setting-rows" aria-label="Settings">
      <h3>Settings</h3>
      <Language locale={locale} level={level} change={(tag) => change({ locale: tag })} />
      <label>
        Font scale
        <select
          value={fontScale}
          onChange={({ target }) => change({ fontScale: Number(target.value) })}
        >
          {ascending([...FONT_SCALES, fontScale]).map((scale) => (
            <option key={scale} value={scale}>
              {Math.round(scale * 100)}%
            </option>
          ))}
        </select>
      </label>
      <label>
        Density
        <select
          value={density}
          onChange={({ target }) => change({ density: Number(target.value) })}
        >
          {ascending([...densities, profile.dpi, density]).map((each) => (
            <option key={each} value={each}>
              {each} dpi ·{' '}
              {each === profile.dpi ? 'its own' : `${Math.floor((shortSide * 160) / each)} dp`}
            </option>
          ))}
        </select>
      </label>
      {level < FIRST_LIVE_DENSITY_LEVEL && (
        <p className="muted">
          Below API {FIRST_LIVE_DENSITY_LEVEL}, a new density restarts the device.
        </p>
      )}
      {profile.form !== 'tv' && (
        <label>
          Orientation
          <select
            value={held}
            onChange={() =>
              tell({
                type: 'rotate',
                device: id,
                rotation: rotationFor(profile, held === 'portrait' ? 'landscape' : 'portrait'),
              })
            }
          >
            <option value="portrait">Portrait</option>
            <option value="landscape">Landscape</option>
          </select>
        </label>
      )}
    </section>
  );
}
