packages:
  - apps/*
  - packages/*
  - e2e
  - bench
  - examples/*

# An install from git runs npm first, and pnpm must replace that node_modules without asking.
confirmModulesPurge: false
autoInstallPeers: false
