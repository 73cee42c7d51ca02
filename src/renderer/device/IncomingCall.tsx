import { PhoneIncoming, PhoneOff } from 'lucide-react';
import { useState, type FormEvent } from 'react';
import type { DeviceState } from '@shared/lab-protocol';
import { tell } from '../lab/connection';
import './incoming-call.css';

export function IncomingCall({ device: { id } }: { device: DeviceState }) {
  const [number, setNumber] = useState('+1 555 0100');
  const ring = (event: FormEvent) => {
    event.preventDefault();
    tell({ type: 'ring', device: id, number: number.replace(/[\s().-]/g, '') });
  };
  return (
    <section>
      <h3>Incoming call</h3>
      <form className="incoming-call" onSubmit={ring}>
        <input
          type="tel"
          aria-label="Caller’s number"
          maxLength={40}
          value={number}
          onChange={(event) => setNumber(event.target.value)}
        />
        <button type="submit">
          <PhoneIncoming /> Ring
        </button>
        <button type="button" onClick={() => tell({ type: 'hangUp', device: id })}>
          <PhoneOff /> Hang up
        </button>
      </form>
    </section>
  );
}
