import { useState } from 'react';

interface Props {
  label: string;
  min: number;
  max: number;
  value: number;
  describe(value: number): string;
  onChange(value: number): void;
}

/** While it has the focus it shows the user's value, which the lab's may lag behind. */
export function Slider({ label, min, max, value, describe, onChange }: Props) {
  const [own, setOwn] = useState<number | null>(null);
  const shown = own ?? value;
  return (
    <label className="control-row slider">
      <span>{label}</span>
      <input
        type="range"
        aria-label={label}
        aria-valuetext={describe(shown)}
        min={min}
        max={max}
        value={shown}
        onBlur={() => setOwn(null)}
        onChange={({ target }) => {
          setOwn(target.valueAsNumber);
          onChange(target.valueAsNumber);
        }}
      />
      <span>{describe(shown)}</span>
    </label>
  );
}
