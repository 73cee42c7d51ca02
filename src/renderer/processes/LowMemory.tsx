import { useState } from 'react';
import { MEMORY_PRESSURES, type MemoryPressure } from '@shared/process-protocol';
import { ask } from '../lab/connection';

const CHOICES: Record<MemoryPressure, { label: string; effect: string }> = {
  moderate: { label: 'Trim', effect: 'Asks every app to trim its memory' },
  low: { label: 'Low memory', effect: 'Kills cached processes, and warns the others' },
  critical: { label: 'Critical', effect: 'Also kills processes that only run started services' },
};

export function LowMemory({ device }: { device: number }) {
  const [outcome, setOutcome] = useState('Android kills the least important processes first.');
  const press = async (pressure: MemoryPressure) => {
    const killed = await ask({ type: 'lowMemory', device, pressure });
    if (killed)
      setOutcome(killed.length > 0 ? `Killed ${killed.join(', ')}.` : 'No process was killed.');
  };
  return (
    <section aria-label="Memory">
      <div className="memory-choices">
        {MEMORY_PRESSURES.map((pressure) => (
          <button
            key={pressure}
            title={CHOICES[pressure].effect}
            onClick={() => void press(pressure)}
          >
            {CHOICES[pressure].label}
          </button>
        ))}
      </div>
      <p className="muted" role="status">
        {outcome}
      </p>
    </section>
  );
}
