import type { ComponentChildren, VNode } from 'preact';
import { Icon, type IconName } from './icon.tsx';

interface NoticeProps {
  icon?: IconName;
  title: string;
  action?: ComponentChildren;
  children?: ComponentChildren;
}

/** Stands where there is nothing to show, and says why. */
export function Notice({ icon = 'inbox', title, action, children }: NoticeProps): VNode {
  return (
    <div class="notice" role={icon === 'alert' ? 'alert' : undefined}>
      <Icon name={icon} />
      <strong>{title}</strong>
      {children && <p>{children}</p>}
      {action && <div class="actions">{action}</div>}
    </div>
  );
}

interface FailureProps {
  error: string;
  retry(): void;
  /** Other ways out. */
  children?: ComponentChildren;
}

export function Failure({ error, retry, children }: FailureProps): VNode {
  const action = (
    <>
      <button type="button" class="button" onClick={retry}>
        Try again
      </button>
      {children}
    </>
  );
  return (
    <Notice icon="alert" title="This could not be loaded" action={action}>
      {error}
    </Notice>
  );
}
