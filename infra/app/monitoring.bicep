// Logfold's own telemetry, and the alerts on it.
param name string
param workspaceName string
param location string
param tags object
param alertEmail string

var alerts = [
  {
    name: 'logfold-source-failed'
    logLine: 'Logfold source failed:'
    description: 'A log could not be read in full. The log line names its site, id and reason.'
  }
  {
    name: 'logfold-work-stuck'
    logLine: 'Logfold will keep trying'
    description: 'A task failed on every try, so reports may be behind. GET /api/v1/status has the cause.'
  }
]

resource workspace 'Microsoft.OperationalInsights/workspaces@2025-07-01' = {
  name: workspaceName
  location: location
  tags: tags
  properties: {
    sku: {
      name: 'PerGB2018'
    }
    retentionInDays: 30
  }
}

resource insights 'Microsoft.Insights/components@2020-02-02' = {
  name: name
  location: location
  tags: tags
  kind: 'web'
  properties: {
    Application_Type: 'web'
    WorkspaceResourceId: workspace.id
    DisableLocalAuth: true
  }
}

resource onCall 'Microsoft.Insights/actionGroups@2023-01-01' = {
  name: 'logfold-on-call'
  location: 'global'
  tags: tags
  properties: {
    groupShortName: 'Logfold'
    enabled: true
    emailReceivers: empty(alertEmail) ? [] : [{ name: 'email', emailAddress: alertEmail, useCommonAlertSchema: true }]
  }
}

resource rules 'Microsoft.Insights/scheduledQueryRules@2023-12-01' = [for alert in alerts: {
  name: alert.name
  location: location
  tags: tags
  kind: 'LogAlert'
  properties: {
    description: alert.description
    enabled: true
    severity: 2
    scopes: [insights.id]
    evaluationFrequency: 'PT5M'
    // Longer than the frequency, as telemetry can arrive minutes late.
    windowSize: 'PT15M'
    autoMitigate: true
    // A new workspace may not have its tables yet.
    skipQueryValidation: true
    criteria: {
      allOf: [
        {
          query: 'traces | where message startswith "${alert.logLine}"'
          timeAggregation: 'Count'
          operator: 'GreaterThan'
          threshold: 0
          failingPeriods: {
            numberOfEvaluationPeriods: 1
            minFailingPeriodsToAlert: 1
          }
        }
      ]
    }
    actions: {
      actionGroups: [onCall.id]
    }
  }
}]

output name string = insights.name
