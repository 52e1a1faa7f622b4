export type Environment = Record<string, string | undefined>;
type Service = 'blob' | 'queue' | 'table';

export interface IdentityAccount {
  /** Throws if the settings give no address for the service. */
  addressOf(service: Service): string;
  isManagedIdentity: boolean;
  /** Picks a user-assigned identity. */
  clientId?: string;
}

export type Account = { connectionString: string } | IdentityAccount;

function checkConnectionString(settingName: string, value: string): void {
  if (/(^|;)\s*(UseDevelopmentStorage=true|AccountKey=|SharedAccessSignature=)/i.test(value)) return;
  // The value may hold a secret, so the message does not show it.
  throw new Error(
    `The setting ${settingName} is not a storage connection string: it has no AccountKey, ` +
      `SharedAccessSignature or UseDevelopmentStorage=true. For an identity, set ${settingName}__blobServiceUri instead.`,
  );
}

/** Reads a connection as the Functions host does: a setting of exactly that name wins over `<name>__…`. */
export function readAccount(settingName: string, env: Environment): Account | undefined {
  const connectionString = env[settingName]?.trim();
  if (connectionString) {
    checkConnectionString(settingName, connectionString);
    return { connectionString };
  }

  const setting = (suffix: string): string | undefined =>
    env[`${settingName}__${suffix}`]?.trim() || undefined;
  const accountName = setting('accountName');
  const findAddress = (service: Service): string | undefined =>
    setting(`${service}ServiceUri`) ??
    (service === 'blob' ? setting('serviceUri') : undefined) ??
    (accountName && `https://${accountName}.${service}.core.windows.net`);
  if (!findAddress('blob') && !findAddress('queue') && !findAddress('table')) return undefined;

  return {
    addressOf(service) {
      const address = findAddress(service);
      if (address?.startsWith('https://')) return address.replace(/\/+$/, '');
      throw new Error(
        `Set ${settingName}__${service}ServiceUri to the https address of the account's ${service} service.`,
      );
    },
    isManagedIdentity: setting('credential')?.toLowerCase() === 'managedidentity',
    clientId: setting('clientId'),
  };
}
