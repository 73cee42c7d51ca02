/** Dragging a peripheral onto a device. */
import { useState, type DragEvent } from 'react';
import { tell } from '../../lab/connection';

const DRAG_TYPE = 'application/x-dreamlab-peripheral';

export function dragSource(spec: string) {
  return {
    draggable: true,
    onDragStart({ dataTransfer }: DragEvent) {
      dataTransfer.setData(DRAG_TYPE, spec);
      dataTransfer.effectAllowed = 'link';
    },
  };
}

/** Gives the props that make an element take peripherals for a device. */
export function usePeripheralDrop(device: number) {
  const [isOver, setOver] = useState(false);
  const accepts = (event: DragEvent) => {
    if (!event.dataTransfer.types.includes(DRAG_TYPE)) return false;
    event.preventDefault();
    return true;
  };
  return {
    'data-drop': isOver || undefined,
    onDragEnter: accepts,
    onDragOver: (event: DragEvent) => setOver(accepts(event)),
    onDragLeave({ currentTarget, relatedTarget }: DragEvent) {
      if (!currentTarget.contains(relatedTarget as Node | null)) setOver(false);
    },
    onDrop(event: DragEvent) {
      setOver(false);
      if (accepts(event))
        tell({ type: 'attach', spec: event.dataTransfer.getData(DRAG_TYPE), device });
    },
  };
}
