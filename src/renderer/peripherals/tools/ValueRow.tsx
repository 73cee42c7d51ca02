import { ArrowDownToLine, Bell, ChartLine, Pencil } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { IconButton } from '../../ui/IconButton';
import { NUMBER_FORMATS, shortHex, type NumberFormat } from '../bytes';
import { BytesForm } from './BytesForm';
import { plotValue, useValue, type Place } from './values';

const BYTES_SHOWN = 64;

/** Null for success, or else what went wrong. */
export type Outcome = Promise<string | null>;

interface Props {
  place: Place;
  name: string;
  detail: string;
  decode?(value: Uint8Array): string | null | undefined;
  read?(): Outcome;
  writes: Record<string, (bytes: Uint8Array) => Outcome>;
  subscription?: { isOn: boolean; toggle(): Outcome };
  children?: ReactNode;
}

function PlotForm({ place, name }: Pick<Props, 'place' | 'name'>) {
  const [format, setFormat] = useState<NumberFormat>('uint8');
  const [offset, setOffset] = useState('0');
  return (
    <form
      className="control-row"
      onSubmit={(event) => {
        event.preventDefault();
        plotValue(place, name, format, Number(offset));
      }}
    >
      <select
        className="small"
        aria-label="Format of the number"
        value={format}
        onChange={({ target }) => setFormat(target.value as NumberFormat)}
      >
        {Object.keys(NUMBER_FORMATS).map((each) => (
          <option key={each}>{each}</option>
        ))}
      </select>
      <span className="hint">at byte</span>
      <input
        className="small spacer"
        type="number"
        aria-label="Offset of the number"
        required
        min={0}
        value={offset}
        onChange={({ target }) => setOffset(target.value)}
      />
      <button className="small">Plot</button>
    </form>
  );
}

function Value({ place, decode }: Pick<Props, 'place' | 'decode'>) {
  const value = useValue(place);
  if (!value) return null;
  return (
    <p className="value">
      <strong>{value.length === 0 ? 'Empty' : decode?.(value)}</strong>{' '}
      <code>{shortHex(value, BYTES_SHOWN)}</code>
    </p>
  );
}

/** A characteristic, a descriptor or an endpoint, with its last value and what can be done to it. */
export function ValueRow({
  place,
  name,
  detail,
  decode,
  read,
  writes,
  subscription,
  children,
}: Props) {
  const [form, setForm] = useState<'write' | 'plot' | null>(null);
  const [problem, setProblem] = useState<string | null>(null);
  const run = (outcome: Outcome) => {
    setProblem(null);
    void outcome.then(setProblem);
  };
  const actions = Object.entries(writes).map(
    ([caption, write]) => [caption, (bytes: Uint8Array) => run(write(bytes))] as const,
  );
  const toggles = (own: typeof form) => ({
    'aria-pressed': form === own,
    onClick: () => setForm(form === own ? null : own),
  });
  return (
    <li className="value-row" aria-label={name}>
      <div className="control-row">
        <div className="spacer">
          {name}
          <small>{detail}</small>
        </div>
        {read && (
          <IconButton icon={ArrowDownToLine} label={`Read ${name}`} onClick={() => run(read())} />
        )}
        {actions.length > 0 && (
          <IconButton icon={Pencil} label={`Write ${name}`} {...toggles('write')} />
        )}
        {subscription && (
          <>
            <IconButton icon={ChartLine} label={`Plot ${name}`} {...toggles('plot')} />
            <IconButton
              icon={Bell}
              label={`Subscribe to ${name}`}
              aria-pressed={subscription.isOn}
              onClick={() => run(subscription.toggle())}
            />
          </>
        )}
      </div>
      <Value place={place} decode={decode} />
      {form === 'write' && (
        <BytesForm label={`Bytes for ${name}`} actions={Object.fromEntries(actions)} />
      )}
      {form === 'plot' && <PlotForm place={place} name={name} />}
      {problem && (
        <p className="refusal" role="alert">
          {problem}
        </p>
      )}
      {children}
    </li>
  );
}
