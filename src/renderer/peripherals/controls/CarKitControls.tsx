import { Pause, Play, SkipBack, SkipForward } from 'lucide-react';
import { useEffect, useState } from 'react';
import { AVRCP_BUTTONS, type AvrcpDisplay } from '@shared/peripherals/avrcp';
import { onTraffic } from '../monitor/traffic-store';
import type { PeripheralProps } from '../peripheral-store';
import { control } from '../requests';

const BUTTONS = {
  previous: { label: 'Previous', Icon: SkipBack },
  play: { label: 'Play', Icon: Play },
  pause: { label: 'Pause', Icon: Pause },
  next: { label: 'Next', Icon: SkipForward },
};

function useDisplay(spec: string, isOpen: boolean): AvrcpDisplay | null {
  const [display, setDisplay] = useState<AvrcpDisplay | null>(null);
  useEffect(() => {
    if (!isOpen) return;
    const read = () =>
      void control(spec, { type: 'display' }).then((read) =>
        setDisplay(read as AvrcpDisplay | null),
      );
    read();
    return onTraffic((entries) => {
      if (entries.some((entry) => entry.spec === spec && entry.kind !== 'event')) read();
    });
  }, [spec, isOpen]);
  return display;
}

export function CarKitControls({ peripheral: { spec, phase } }: PeripheralProps) {
  const display = useDisplay(spec, phase === 'open');
  if (phase !== 'open') return <p className="hint">Attach it, and you can press its buttons.</p>;
  const { track, playback } = display ?? {};
  const words = [track?.title, track?.artist, track?.album].filter(Boolean).join(' · ');
  return (
    <>
      <div className="control-row">
        {AVRCP_BUTTONS.map((button) => {
          const { label, Icon } = BUTTONS[button];
          return (
            <button
              key={button}
              aria-label={label}
              title={label}
              onClick={() => void control(spec, { type: 'press', button })}
            >
              <Icon />
            </button>
          );
        })}
      </div>
      <p className="hint" role="status">
        {playback
          ? `${words || 'No track'} (${playback.status})`
          : 'It has been told of no track. Devices tell it from level 18.'}
      </p>
    </>
  );
}
