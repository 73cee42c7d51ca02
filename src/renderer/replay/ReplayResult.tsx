import { CircleCheck, CircleX } from 'lucide-react';
import { useCallback } from 'react';
import type { DeviceReplay } from '@shared/session/replay-protocol';
import { formatTime } from '../playback/clock';

function Picture({ png, label }: { png: Uint8Array; label: string }) {
  const show = useCallback(
    (image: HTMLImageElement) => {
      const url = URL.createObjectURL(new Blob([new Uint8Array(png)], { type: 'image/png' }));
      image.src = url;
      return () => URL.revokeObjectURL(url);
    },
    [png],
  );
  return (
    <figure>
      <img ref={show} alt={`${label} frame`} />
      <figcaption className="muted">{label}</figcaption>
    </figure>
  );
}

function verdictOf({ difference, framesChecked }: DeviceReplay): string {
  if (!difference)
    return `Identical in ${framesChecked.toLocaleString('en')} frame${framesChecked === 1 ? '' : 's'}`;
  const { frame, time } = difference;
  if (time === null) return 'Cannot be replayed';
  return `${frame === null ? 'Differs' : `Frame ${frame} differs`} at ${formatTime(time)}`;
}

interface Props {
  result: DeviceReplay;
  onShow(time: number): void;
}

export function ReplayResult({ result, onShow }: Props) {
  const { name, difference, pictures, problem } = result;
  const time = difference?.time ?? null;
  return (
    <li className={difference ? 'replay-differs' : 'replay-identical'}>
      <div className="replay-verdict">
        {difference ? <CircleX /> : <CircleCheck />}
        <strong>{name}</strong>
        <span>{verdictOf(result)}</span>
        {time !== null && <button onClick={() => onShow(time)}>Go there</button>}
      </div>
      {difference && <p className="replay-what">{difference.what}</p>}
      {problem && <p className="muted">As recorded: {problem}</p>}
      {pictures && (
        <div className="replay-pictures">
          {pictures.recorded && <Picture png={pictures.recorded} label="Recorded" />}
          {pictures.replayed && <Picture png={pictures.replayed} label="Replayed" />}
        </div>
      )}
    </li>
  );
}
