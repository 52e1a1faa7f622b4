import { useEffect, useState } from 'preact/hooks';
import { ask } from './client.ts';
import type { Site, Status } from './types.ts';

export interface Service {
  status: Status;
  sites: Site[];
  /** Rises when the reports may have changed. */
  revision: number;
  /** When `sites` was read. */
  listedAt: number;
  /** When `status` was read. */
  checkedAt: number;
}

const BUSY_POLL_MS = 2000;
const IDLE_POLL_MS = 15_000;

/** Watches the app for work and new data. A hidden tab asks nothing, as every call is billed on Azure. */
export function useService(): { service?: Service; error?: string; retry(): void } {
  const [state, setState] = useState<{ service?: Service; error?: string }>({});
  const { service } = state;

  async function check(): Promise<void> {
    try {
      setState({ service: await readService(service, state.error !== undefined) });
    } catch (error) {
      setState({ service, error: (error as Error).message });
    }
  }

  useEffect(() => {
    const isWaiting = service && (!service.status.idle || service.sites.length === 0);
    const delay = isWaiting ? BUSY_POLL_MS : IDLE_POLL_MS;
    const isFirst = !service && !state.error;
    const checkIfSeen = (): void => {
      if (!document.hidden) check();
    };
    const timer = isFirst ? setTimeout(check) : setTimeout(checkIfSeen, delay);
    document.addEventListener('visibilitychange', checkIfSeen);
    return () => {
      clearTimeout(timer);
      document.removeEventListener('visibilitychange', checkIfSeen);
    };
  }, [state]);

  return { ...state, retry: check };
}

async function readService(before: Service | undefined, wasDown: boolean): Promise<Service> {
  const status = await ask<Status>({ path: 'status' });
  const checkedAt = Date.now();
  // During a long import the reports follow at the slower pace, so that they can be read.
  const canWait = before?.sites.length && !status.idle && checkedAt - before.listedAt < IDLE_POLL_MS;
  if (canWait) return { ...before, status, checkedAt };

  const { sites } = await ask<{ sites: Site[] }>({ path: 'sites' });
  const hasChanged =
    wasDown || !before?.status.idle || JSON.stringify(sites) !== JSON.stringify(before.sites);
  const revision = (before?.revision ?? 0) + Number(hasChanged);
  return { status, sites, revision, listedAt: checkedAt, checkedAt };
}
