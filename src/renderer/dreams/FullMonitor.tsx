import { Activity, Minimize } from 'lucide-react';
import { useEffect, useLayoutEffect, useRef, useState } from 'react';
import { create } from 'zustand';
import type { DeviceState } from '@shared/lab-protocol';
import { turned } from '../bench/shapes';
import { deviceName } from '../device/names';
import { useBench } from '../lab/bench-store';
import { ReportCard } from '../reports/ReportCard';
import { connectKeyboard } from '../screen/keyboard';
import { connectPointer } from '../screen/pointer';
import { screenOf } from '../screen/screens';
import { IconButton } from '../ui/IconButton';
import './dreams.css';
import { FrameGraph } from './FrameGraph';

const useFilling = create<number | null>(() => null);

export function fillMonitor(device: number): void {
  useFilling.setState(device, true);
}

const leave = () => useFilling.setState(null, true);
const windowSize = () => ({ width: innerWidth, height: innerHeight });

function Monitor({ device }: { device: DeviceState }) {
  const dialog = useRef<HTMLDialogElement>(null);
  const canvas = useRef<HTMLCanvasElement>(null);
  const field = useRef<HTMLTextAreaElement>(null);
  const [room, setRoom] = useState(windowSize);
  const [hasGraph, setGraph] = useState(false);
  const { id } = device;
  const { width, height } = turned(device.profile, device.status.rotation);
  const scale = Math.min(room.width / width, room.height / height);
  const density = Math.min(1, scale * devicePixelRatio);
  const pixels = { width: Math.round(width * density), height: Math.round(height * density) };
  const report = device.reports.at(-1);

  useEffect(() => {
    const stop = new AbortController();
    const { signal } = stop;
    // Where the browser refuses, the device still fills the window. The dialog must open on top.
    void document.documentElement
      .requestFullscreen()
      .catch(() => undefined)
      .then(() => {
        dialog.current?.showModal();
        field.current?.focus();
      });
    addEventListener('resize', () => setRoom(windowSize), { signal });
    addEventListener('fullscreenchange', () => document.fullscreenElement ?? leave(), { signal });
    const escape = (event: KeyboardEvent) => {
      if (event.key !== 'Escape') return;
      event.stopPropagation();
      leave();
    };
    addEventListener('keydown', escape, { signal, capture: true });
    return () => {
      stop.abort();
      if (document.fullscreenElement) void document.exitFullscreen();
    };
  }, []);

  useEffect(() => {
    if (!canvas.current || !field.current) return;
    const stop = new AbortController();
    const { capture } = connectKeyboard(field.current, id, stop.signal);
    canvas.current.addEventListener('pointerdown', capture, { signal: stop.signal });
    connectPointer(canvas.current, id, () => ({ width, height }), stop.signal);
    return () => stop.abort();
  }, [id, width, height]);

  useLayoutEffect(() => {
    const screen = screenOf(id);
    screen.divert(canvas.current);
    return () => screen.divert(null);
  }, [id, pixels.width, pixels.height]);

  return (
    <dialog
      ref={dialog}
      className="monitor"
      aria-label={`${deviceName(device)} on the whole monitor`}
      onClose={leave}
    >
      <canvas ref={canvas} {...pixels} style={{ width: width * scale, height: height * scale }} />
      <textarea
        ref={field}
        aria-label="Keyboard. Escape leaves."
        autoComplete="off"
        spellCheck={false}
      />
      <div className="monitor-bar">
        <IconButton
          icon={Activity}
          label="Frame times"
          aria-pressed={hasGraph}
          onClick={() => setGraph(!hasGraph)}
        />
        <IconButton icon={Minimize} label="Back to the bench" shortcut="Esc" onClick={leave} />
      </div>
      {hasGraph && <FrameGraph device={id} />}
      {report && <ReportCard key={report.id} device={device} report={report} />}
    </dialog>
  );
}

/** One device's screen, alone on the monitor. */
export function FullMonitor() {
  const id = useFilling();
  const device = useBench(({ devices }) => devices.find((each) => each.id === id));
  return device ? <Monitor device={device} /> : null;
}
