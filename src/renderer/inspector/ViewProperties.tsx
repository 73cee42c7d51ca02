import type { ViewNode } from '@shared/device-protocol';
import { isHidden, type ViewRow } from '@shared/inspection/view-rows';
import type { DeviceState } from '@shared/lab-protocol';
import { densityOf } from '../screen-comparison/sizes';

const FLAGS = [
  'enabled',
  'clickable',
  'longClickable',
  'scrollable',
  'focusable',
  'focused',
  'selected',
  'password',
] as const;

function propertiesOf(row: ViewRow, device: DeviceState): Record<string, string | null> {
  const { view } = row;
  const { left, top, right, bottom } = view.bounds;
  const dp = (pixels: number) => Math.round((pixels * 1600) / densityOf(device)) / 10;
  const answer = (flag: ViewNode['checked']) => (flag === null ? null : flag ? 'yes' : 'no');
  return {
    class: view.className,
    extends: view.platformClass === view.className ? null : view.platformClass,
    id: view.id,
    text: view.text,
    hint: view.hint,
    description: view.description,
    checked: answer(view.checked),
    visible: view.visible ? 'yes' : isHidden(row) ? 'no, hidden' : 'no, out of sight',
    size: `${dp(right - left)} × ${dp(bottom - top)} dp`,
    bounds: `[${left},${top}][${right},${bottom}]`,
    ...Object.fromEntries(FLAGS.map((flag) => [flag, answer(view[flag])])),
  };
}

/** A column for each device. Properties that differ are marked. */
export function ViewProperties({
  views,
}: {
  views: { device: DeviceState; row: ViewRow | null }[];
}) {
  const columns = views.map(({ row, device }) => row && propertiesOf(row, device));
  const known = columns.filter((column) => column !== null);
  if (known.length === 0)
    return <p className="view-properties panel-note">Choose a view to see its properties.</p>;
  const names = Object.keys(known[0]).filter((name) =>
    known.some((column) => column[name] !== null),
  );
  return (
    <div className="view-properties" tabIndex={0}>
      <table aria-label="Properties of the view">
        <tbody>
          {names.map((name, index) => (
            <tr
              key={name}
              className={known.some((column) => column[name] !== known[0][name]) ? 'changed' : ''}
            >
              <th scope="row">{name}</th>
              {columns.map((column, side) => (
                <td key={side}>
                  {column
                    ? column[name]
                    : index === 0 && <span className="muted">No such view here</span>}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
