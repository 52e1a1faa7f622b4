import { DefaultAzureCredential, ManagedIdentityCredential, type TokenCredential } from '@azure/identity';
import type { IdentityAccount } from './account.ts';

export function createCredential({ isManagedIdentity, clientId }: IdentityAccount): TokenCredential {
  return isManagedIdentity
    ? new ManagedIdentityCredential({ clientId })
    : new DefaultAzureCredential({ managedIdentityClientId: clientId });
}
