import { useState, type FormEvent } from 'react';
import { parseHex } from '../bytes';
import './tools.css';

interface Props {
  label: string;
  startsAsText?: boolean;
  /** By the caption of each one's button. Enter takes the first. */
  actions: Record<string, (bytes: Uint8Array) => unknown>;
}

const ESCAPES: Record<string, string> = { n: '\n', r: '\r', t: '\t', '0': '\0', '\\': '\\' };

const parseText = (text: string) =>
  new TextEncoder().encode(
    text.replace(/\\([nrt0\\])/g, (_all, letter: string) => ESCAPES[letter]),
  );

export function BytesForm({ label, startsAsText = false, actions }: Props) {
  const [isText, setText] = useState(startsAsText);
  const [written, setWritten] = useState('');
  const [isRefused, setRefused] = useState(false);
  const submit = (event: FormEvent) => {
    event.preventDefault();
    const bytes = isText ? parseText(written) : parseHex(written);
    const { submitter } = event.nativeEvent as SubmitEvent;
    setRefused(!bytes);
    if (bytes) actions[(submitter as HTMLButtonElement).value](bytes);
  };
  return (
    <form className="bytes-form" onSubmit={submit}>
      <div className="control-row">
        <select
          className="small"
          aria-label="Written as"
          value={isText ? 'Text' : 'Hex'}
          onChange={({ target }) => setText(target.value === 'Text')}
        >
          <option>Hex</option>
          <option>Text</option>
        </select>
        <input
          className="small spacer"
          aria-label={label}
          aria-invalid={isRefused}
          placeholder={isText ? 'hello\\n' : '01 ff'}
          spellCheck={false}
          value={written}
          onChange={({ target }) => setWritten(target.value)}
        />
        {Object.keys(actions).map((caption) => (
          <button key={caption} className="small" value={caption}>
            {caption}
          </button>
        ))}
      </div>
      {isRefused && (
        <p className="refusal" role="alert">
          Hex is pairs of digits, such as 01 ff.
        </p>
      )}
    </form>
  );
}
