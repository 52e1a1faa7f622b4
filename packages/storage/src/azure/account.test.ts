import { expect, test } from 'vitest';
import { type IdentityAccount, readAccount } from './account.ts';

const identityOf = (env) => readAccount('S', env) as IdentityAccount;

test('an unset or blank connection is undefined', () => {
  expect(readAccount('S', { S: ' ', S__credential: 'managedidentity' })).toBeUndefined();
});

test('a connection string wins over the identity form', () => {
  const connectionString = 'UseDevelopmentStorage=true';
  expect(readAccount('S', { S: connectionString, S__accountName: 'shop' })).toEqual({ connectionString });
});

test('a value that is no connection string is refused without being shown', () => {
  expect(() => readAccount('S', { S: 'secret' })).toThrow(
    /^(?!.*secret)The setting S is not a storage connection/,
  );
});

test('an account name gives every address, and a service address overrides it', () => {
  const account = identityOf({ S__accountName: 'shop', S__blobServiceUri: 'https://blob.example.com/' });
  expect(account.addressOf('blob')).toBe('https://blob.example.com');
  expect(account.addressOf('table')).toBe('https://shop.table.core.windows.net');
  expect(account.isManagedIdentity).toBe(false);
});

test('a missing address is named when it is needed', () => {
  const account = identityOf({
    S__serviceUri: 'https://example.com',
    S__credential: 'ManagedIdentity',
    S__clientId: 'id',
  });
  expect(account).toMatchObject({ isManagedIdentity: true, clientId: 'id' });
  expect(account.addressOf('blob')).toBe('https://example.com');
  expect(() => account.addressOf('queue')).toThrow('Set S__queueServiceUri');
});
