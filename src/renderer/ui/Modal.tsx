import { X } from 'lucide-react';
import { useEffect, useId, useRef, type ReactNode, type SyntheticEvent } from 'react';
import { createPortal } from 'react-dom';
import { IconButton } from './IconButton';

interface Props {
  title: string;
  wide?: boolean;
  onClose(): void;
  /** Is asked first when the user closes the dialog, and calls `close` if it may go. */
  beforeClose?(close: () => void): void;
  children: ReactNode;
}

/** A dialog that is open for as long as it is rendered. `data-first` marks what gets the focus. */
export function Modal({ title, wide, onClose, beforeClose, children }: Props) {
  const dialog = useRef<HTMLDialogElement>(null);
  const heading = useId();
  useEffect(() => {
    const opener = document.activeElement;
    dialog.current?.showModal();
    dialog.current?.querySelector<HTMLElement>('[data-first]')?.focus();
    return () => {
      if (opener instanceof HTMLElement) opener.focus();
    };
  }, []);
  const leave = () => (beforeClose ? beforeClose(onClose) : onClose());
  const cancel = (event: SyntheticEvent) => {
    // A file chooser within it that is cancelled sends this event too.
    if (!beforeClose || event.target !== dialog.current) return;
    event.preventDefault();
    leave();
  };
  return createPortal(
    <dialog
      ref={dialog}
      className={wide ? 'wide' : ''}
      aria-labelledby={heading}
      onClose={onClose}
      onCancel={cancel}
    >
      <header>
        <h2 id={heading}>{title}</h2>
        <IconButton icon={X} label="Close" onClick={leave} />
      </header>
      {children}
    </dialog>,
    document.body,
  );
}
