import type { TargetedPointerEvent } from 'preact';
import { useState } from 'preact/hooks';

/** The slot that is being read and, while a range is being chosen, the slot where that began. */
interface Cursor {
  index: number;
  anchor?: number;
}

type Pointer = (event: TargetedPointerEvent<HTMLElement>) => void;

interface Handlers {
  onPointerDown: Pointer;
  onPointerMove: Pointer;
  onPointerUp: Pointer;
  onPointerLeave: Pointer;
  onPointerCancel(): void;
  onKeyDown(event: KeyboardEvent): void;
  onBlur(): void;
}

/** Reading and choosing slots, alike by mouse, finger and keyboard. */
export function useCursor(
  count: number,
  onChoose?: (first: number, last: number) => void,
): [Cursor | undefined, Handlers] {
  const [stored, setCursor] = useState<Cursor | undefined>(undefined);
  const cursor = stored && Math.max(stored.index, stored.anchor ?? 0) < count ? stored : undefined;
  const clamp = (index: number): number => Math.max(0, Math.min(count - 1, index));
  const clear = (): void => setCursor(undefined);

  function slotAt({ currentTarget, clientX }: TargetedPointerEvent<HTMLElement>): number {
    const { left, width } = currentTarget.getBoundingClientRect();
    return clamp(Math.floor(((clientX - left) / width) * count));
  }

  function choose({ index, anchor = index }: Cursor): void {
    clear();
    onChoose?.(Math.min(index, anchor), Math.max(index, anchor));
  }

  const handlers: Handlers = {
    onPointerDown(event) {
      if (event.button !== 0) return;
      event.currentTarget.setPointerCapture(event.pointerId);
      const index = slotAt(event);
      setCursor({ index, anchor: onChoose && index });
    },
    onPointerMove: (event) =>
      setCursor({ index: slotAt(event), anchor: event.buttons ? cursor?.anchor : undefined }),
    onPointerUp(event) {
      if (cursor?.anchor === undefined) return;
      const index = slotAt(event);
      // A finger cannot hover, so a tap reads the slot instead of zooming to it.
      if (event.pointerType === 'touch' && index === cursor.anchor) setCursor({ index });
      else choose({ index, anchor: cursor.anchor });
    },
    onPointerLeave: (event) => event.pointerType === 'touch' || clear(),
    onPointerCancel: clear,
    onBlur: clear,
    onKeyDown(event) {
      if (event.altKey || event.metaKey) return;
      const at = cursor?.index;
      const targets: Record<string, number | undefined> = {
        ArrowLeft: (at ?? count) - 1,
        ArrowRight: (at ?? -1) + 1,
        Home: 0,
        End: count - 1,
      };
      const target = targets[event.key];
      if (target !== undefined) {
        event.preventDefault();
        setCursor({
          index: clamp(target),
          anchor: event.shiftKey && onChoose ? (cursor?.anchor ?? at) : undefined,
        });
      } else if (event.key === 'Enter' && cursor) choose(cursor);
      else if (event.key === 'Escape') clear();
    },
  };
  return [cursor, handlers];
}
