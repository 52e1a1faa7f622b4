// Has an existing Application Insights write its telemetry to the account that holds the logs.
param name string
param insightsName string
param accountId string

// Those that reports can show. Metrics and performance counters would only take up room.
var categories = [
  'AppRequests'
  'AppDependencies'
  'AppExceptions'
  'AppEvents'
  'AppPageViews'
  'AppTraces'
  'AppAvailabilityResults'
]

resource insights 'Microsoft.Insights/components@2020-02-02' existing = {
  name: insightsName
}

resource setting 'Microsoft.Insights/diagnosticSettings@2021-05-01-preview' = {
  scope: insights
  name: name
  properties: {
    storageAccountId: accountId
    logs: [for category in categories: {
      category: category
      enabled: true
    }]
  }
}
