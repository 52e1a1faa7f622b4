import type { VNode } from 'preact';
import { Icon, type IconName } from './icon.tsx';

export type Option = [value: string, label: string];

interface Props {
  label: string;
  value: string;
  options: Option[];
  icon?: IconName;
  class?: string;
  onChange(value: string): void;
}

/** The browser's own select, laid unseen over a button that is only as wide as the chosen option. */
export function Select({ label, value, options, icon, class: variant = '', onChange }: Props): VNode {
  const chosen = options.find(([option]) => option === value);
  const all: Option[] = chosen ? options : [[value, value], ...options];
  return (
    <span class={`button select ${variant}`}>
      {icon && <Icon name={icon} />}
      <span class="clip" aria-hidden="true">
        {chosen?.[1] ?? value}
      </span>
      <Icon name="chevronDown" />
      <select aria-label={label} value={value} onChange={(event) => onChange(event.currentTarget.value)}>
        {all.map(([option, text]) => (
          <option key={option} value={option}>
            {text}
          </option>
        ))}
      </select>
    </span>
  );
}
