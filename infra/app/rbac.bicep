// Who may do what with Logfold's own resources. An empty principal gets nothing.
param storageName string
param insightsName string
param appPrincipalId string
param userPrincipalId string
param topicPrincipalId string

var roles = loadJsonContent('roles.json')
// The Functions host asks for Owner, as it keeps its keys and locks here.
var appRoles = [roles.blobDataOwner, roles.queueDataContributor, roles.tableDataContributor]
// Enough to read the archive, the dead letters and the poison queues.
var userRoles = [roles.blobDataReader, roles.queueDataReader]

resource account 'Microsoft.Storage/storageAccounts@2025-06-01' existing = {
  name: storageName
}

resource insights 'Microsoft.Insights/components@2020-02-02' existing = {
  name: insightsName
}

resource appUsesStorage 'Microsoft.Authorization/roleAssignments@2022-04-01' = [for role in appRoles: {
  scope: account
  name: guid(account.id, appPrincipalId, role)
  properties: {
    roleDefinitionId: subscriptionResourceId('Microsoft.Authorization/roleDefinitions', role)
    principalId: appPrincipalId
    principalType: 'ServicePrincipal'
  }
}]

resource appSendsTelemetry 'Microsoft.Authorization/roleAssignments@2022-04-01' = {
  scope: insights
  name: guid(insights.id, appPrincipalId, roles.monitoringMetricsPublisher)
  properties: {
    roleDefinitionId: subscriptionResourceId('Microsoft.Authorization/roleDefinitions', roles.monitoringMetricsPublisher)
    principalId: appPrincipalId
    principalType: 'ServicePrincipal'
  }
}

resource topicWritesDeadLetters 'Microsoft.Authorization/roleAssignments@2022-04-01' = if (!empty(topicPrincipalId)) {
  scope: account
  name: guid(account.id, topicPrincipalId, roles.blobDataContributor)
  properties: {
    roleDefinitionId: subscriptionResourceId('Microsoft.Authorization/roleDefinitions', roles.blobDataContributor)
    principalId: topicPrincipalId
    principalType: 'ServicePrincipal'
  }
}

resource userReadsStorage 'Microsoft.Authorization/roleAssignments@2022-04-01' = [for role in userRoles: if (!empty(userPrincipalId)) {
  scope: account
  name: guid(account.id, userPrincipalId, role)
  properties: {
    roleDefinitionId: subscriptionResourceId('Microsoft.Authorization/roleDefinitions', role)
    principalId: userPrincipalId
  }
}]
