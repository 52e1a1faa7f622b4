// The container that takes uploads, in Logfold's account or an existing one.
param accountName string

resource account 'Microsoft.Storage/storageAccounts@2025-06-01' existing = {
  name: accountName
}

resource blobService 'Microsoft.Storage/storageAccounts/blobServices@2025-06-01' existing = {
  parent: account
  name: 'default'
}

resource container 'Microsoft.Storage/storageAccounts/blobServices/containers@2025-06-01' = {
  parent: blobService
  name: 'logs'
}

output containerName string = container.name
output location string = account.location
output endpoints object = account.properties.primaryEndpoints
