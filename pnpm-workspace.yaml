packages: [shared, worker, web, cli]
onlyBuiltDependencies: [esbuild, workerd, node]
# The browser tests and scripts at the root import the shared package too. The root manifest cannot name it, because npm
# refuses to install a package with a `workspace:` dependency.
publicHoistPattern: ["@dugout/shared"]
