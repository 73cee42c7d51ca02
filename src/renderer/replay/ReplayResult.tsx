import { CircleCheck, CircleX } from 'lucide-react';
import { useEffect, useRef } from 'react';
import type { DeviceReplay } from '@shared/session/replay-protocol';
import { formatTime } from '../playback/clock';

/** The page's policy allows no image but its own, so this draws on a canvas. */
async function drawPng(canvas: HTMLCanvasElement, png: Uint8Array): Promise<void> {
  const bitmap = await createImageBitmap(new Blob([new Uint8Array(png)], { type: 'image/png' }));
  canvas.width = bitmap.width;
  canvas.height = bitmap.height;
  canvas.getContext('2d')?.drawImage(bitmap, 0, 0);
  bitmap.close();
}

function Picture({ png, label }: { png: Uint8Array; label: string }) {
  const canvas = useRef<HTMLCanvasElement>(null);
  useEffect(() => {
    if (canvas.current) void drawPng(canvas.current, png);
  }, [png]);
  return (
    <figure>
      <canvas ref={canvas} role="img" aria-label={`${label} frame`} />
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
