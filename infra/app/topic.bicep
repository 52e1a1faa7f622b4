// The events of the account that holds the logs. Subscribing needs a key that only the running app
// can make, so that is left to hooks/postdeploy.js.
param name string
param location string
param accountId string

resource topic 'Microsoft.EventGrid/systemTopics@2022-06-15' = {
  name: name
  location: location
  // It writes the dead letters.
  identity: {
    type: 'SystemAssigned'
  }
  properties: {
    source: accountId
    topicType: 'Microsoft.Storage.StorageAccounts'
  }
}

output id string = topic.id
output principalId string = topic.identity.principalId
