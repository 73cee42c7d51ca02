import type { Faults } from '@shared/peripherals/link';
import { tell } from '../../lab/connection';
import { Slider } from '../controls/Slider';
import { FAULTS } from '../labels';
import type { PeripheralProps } from '../peripheral-store';

/** In milliseconds, up to beyond Android's 30 s for a GATT request. */
const DELAYS = [0, 5, 10, 20, 50, 100, 200, 500, 1000, 2000, 5000, 10_000, 35_000, 60_000];

const delayText = (millis: number) => (millis < 1000 ? `${millis} ms` : `${millis / 1000} s`);

export function FaultControls({ peripheral: { spec, faults, possibleFaults } }: PeripheralProps) {
  if (possibleFaults.length === 0) return null;
  const set = (changes: Partial<Faults>) => tell({ type: 'setFaults', spec, faults: changes });
  return (
    <section aria-label="Faults">
      <h3>Faults</h3>
      <div className="control-row wrapping faults">
        {possibleFaults
          .filter((fault) => fault !== 'delayMillis')
          .map((fault) => (
            <button
              key={fault}
              className="small"
              aria-pressed={faults[fault]}
              onClick={() => set({ [fault]: !faults[fault] })}
            >
              {FAULTS[fault]}
            </button>
          ))}
      </div>
      {possibleFaults.includes('delayMillis') && (
        <Slider
          label="Delay"
          min={0}
          max={DELAYS.length - 1}
          value={DELAYS.findIndex((millis) => millis >= faults.delayMillis)}
          describe={(step) => delayText(DELAYS[step])}
          onChange={(step) => set({ delayMillis: DELAYS[step] })}
        />
      )}
    </section>
  );
}
