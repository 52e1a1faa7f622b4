// Who may do what with the account that holds the logs. An empty principal gets nothing.
param accountName string
param containerName string
param appPrincipalId string
param userPrincipalId string

var roles = loadJsonContent('roles.json')
// The sweep lists and reads. The host keeps the blob trigger's poison queue beside the blobs.
var appRoles = [roles.blobDataReader, roles.queueDataContributor]

resource account 'Microsoft.Storage/storageAccounts@2025-06-01' existing = {
  name: accountName
}

resource container 'Microsoft.Storage/storageAccounts/blobServices/containers@2025-06-01' existing = {
  name: '${accountName}/default/${containerName}'
}

resource appUsesAccount 'Microsoft.Authorization/roleAssignments@2022-04-01' = [for role in appRoles: if (!empty(appPrincipalId)) {
  scope: account
  name: guid(account.id, appPrincipalId, role)
  properties: {
    roleDefinitionId: subscriptionResourceId('Microsoft.Authorization/roleDefinitions', role)
    principalId: appPrincipalId
    principalType: 'ServicePrincipal'
  }
}]

// A blob trigger asks for Owner. It gets that on its one container, not on someone's whole account.
resource appOwnsContainer 'Microsoft.Authorization/roleAssignments@2022-04-01' = if (!empty(appPrincipalId)) {
  scope: container
  name: guid(container.id, appPrincipalId, roles.blobDataOwner)
  properties: {
    roleDefinitionId: subscriptionResourceId('Microsoft.Authorization/roleDefinitions', roles.blobDataOwner)
    principalId: appPrincipalId
    principalType: 'ServicePrincipal'
  }
}

resource userUploads 'Microsoft.Authorization/roleAssignments@2022-04-01' = if (!empty(userPrincipalId)) {
  scope: container
  name: guid(container.id, userPrincipalId, roles.blobDataContributor)
  properties: {
    roleDefinitionId: subscriptionResourceId('Microsoft.Authorization/roleDefinitions', roles.blobDataContributor)
    principalId: userPrincipalId
  }
}
