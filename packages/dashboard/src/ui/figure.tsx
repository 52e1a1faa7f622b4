import type { ComponentChildren, VNode } from 'preact';

interface Props {
  label: string;
  /** Left out while it loads. */
  value?: string;
  children?: ComponentChildren;
}

/** One large number in a `dl.figures`. */
export function Figure({ label, value, children }: Props): VNode {
  return (
    <div class="figure">
      <dt>{label}</dt>
      <dd class="figure-value">{value ?? <span class="skeleton" />}</dd>
      {children && <dd class="figure-note">{children}</dd>}
    </div>
  );
}
