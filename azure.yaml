# yaml-language-server: $schema=https://raw.githubusercontent.com/Azure/azure-dev/main/schemas/v1.0/azure.yaml.json
name: logfold
requiredVersions:
  azd: ">= 1.20.0"
services:
  app:
    host: function
    # With `js` or `ts`, azd would install the workspace, leave out node_modules and build again in Azure.
    # With `custom` it zips `dist` as it is.
    language: custom
    project: .
    dist: dist/app
    hooks:
      prepackage:
        posix:
          shell: sh
          run: npx -y pnpm@12 run package
        windows:
          shell: pwsh
          run: npx -y pnpm@12 run package
      postdeploy:
        posix:
          shell: sh
          run: node infra/hooks/postdeploy.js
        windows:
          shell: pwsh
          run: node infra/hooks/postdeploy.js
hooks:
  predown:
    posix:
      shell: sh
      run: node infra/hooks/predown.js
    windows:
      shell: pwsh
      run: node infra/hooks/predown.js
