import type { ComponentChildren, VNode } from 'preact';
import { go } from '../state/history.ts';
import { toAddress, type View } from '../state/view.ts';

interface Props {
  to: View;
  class?: string;
  title?: string;
  label?: string;
  current?: boolean;
  children: ComponentChildren;
}

/** A real link to another view, so that it can be copied or opened in a new tab. */
export function Link({ to, label, current, children, ...rest }: Props): VNode {
  function follow(event: MouseEvent): void {
    if (event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
    event.preventDefault();
    go(to);
    // A click far down the page would otherwise leave what it changed out of sight.
    scrollTo(0, 0);
  }
  return (
    <a {...rest} href={toAddress(to)} aria-label={label} aria-current={current || undefined} onClick={follow}>
      {children}
    </a>
  );
}
