// `azd down` deletes each resource group in which the template made anything, with all else that is in it.
// One role assignment beside an existing account is enough for that.
const { env } = process;

// The output tells of the last deployment that succeeded, the parameters of one that may have failed half-way.
const ids = [env.LOGFOLD_HOOK_FOREIGN_IDS, env.LOGFOLD_SOURCE_ACCOUNT_ID, env.LOGFOLD_SOURCE_INSIGHTS_ID];
const groups = new Set(ids.join(' ').match(/(?<=\/resourceGroups\/)[^/]+/gi));

if (groups.size > 0) {
  console.error(
    `Stopped: azd down could also delete ${[...groups].join(' and ')}, where your own resources are.\n` +
      'To remove Logfold alone, follow "Removal" in docs/deploying.md.',
  );
  process.exitCode = 1;
}
