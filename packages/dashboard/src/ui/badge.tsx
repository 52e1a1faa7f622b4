import type { ComponentChildren, VNode } from 'preact';
import type { Tone } from './tone.ts';

export function Badge({ tone, children }: { tone: Tone; children: ComponentChildren }): VNode {
  return (
    <span class="badge" data-tone={tone}>
      {children}
    </span>
  );
}
