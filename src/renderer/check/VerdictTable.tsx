import { Check, EyeOff, X } from 'lucide-react';
import type { AppCheck, DeviceVerdict } from '@shared/check-report';

export interface Cell {
  row: number;
  column: number;
}

function lookOf({ install, visibleOnPlay }: DeviceVerdict) {
  if (install !== 'ok') return { Icon: X, text: 'Refused', className: 'check-refused' };
  return visibleOnPlay
    ? { Icon: Check, text: 'Installs', className: 'check-good' }
    : { Icon: EyeOff, text: 'Not on Play', className: 'check-hidden' };
}

function levelsOf({ previewSdk, minSdk, targetSdk, maxSdk }: AppCheck): string {
  if (previewSdk) return `preview ${previewSdk}`;
  return `min ${minSdk}, target ${targetSdk}${maxSdk === null ? '' : `, max ${maxSdk}`}`;
}

interface Props {
  apps: AppCheck[];
  chosen: Cell;
  onChoose(cell: Cell): void;
}

export function VerdictTable({ apps, chosen, onChoose }: Props) {
  return (
    <div className="check-verdicts">
      <table aria-label="Verdicts">
        <thead>
          <tr>
            <th scope="col">App</th>
            {apps[0].devices.map(({ device }, column) => (
              <th key={column} scope="col">
                {device}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {apps.map((app, row) => (
            <tr key={app.file}>
              <th scope="row" title={app.file}>
                {app.label} <small className="muted">{levelsOf(app)}</small>
              </th>
              {app.devices.map((verdict, column) => {
                const { Icon, text, className } = lookOf(verdict);
                return (
                  <td key={column}>
                    <button
                      className="quiet"
                      title={verdict.reasons.join('\n')}
                      aria-pressed={row === chosen.row && column === chosen.column}
                      onClick={() => onChoose({ row, column })}
                    >
                      <span className={className}>
                        <Icon /> {text}
                      </span>
                    </button>
                  </td>
                );
              })}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
