import { tell } from '../../lab/connection';
import type { PeripheralProps } from '../peripheral-store';

interface Props extends PeripheralProps {
  /** What the user should know while an app has it too. */
  sharing: string;
}

/** Holds a peripheral open for the window's tools, or lets it go. */
export function OpenRow({ peripheral: { spec, isOpenForTools, devices }, sharing }: Props) {
  return (
    <div className="panel-row tool-row">
      <span className="hint spacer">
        {devices.length > 0 ? sharing : isOpenForTools ? 'Open' : 'Closed'}
      </span>
      {isOpenForTools ? (
        <button
          className="small"
          onClick={() => tell({ type: 'openPeripheral', spec, open: false })}
        >
          Close
        </button>
      ) : (
        <button
          className="small primary"
          onClick={() => tell({ type: 'openPeripheral', spec, open: true })}
        >
          Open
        </button>
      )}
    </div>
  );
}
