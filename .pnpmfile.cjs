// The root's tools are listed as `workspaceTools` in package.json. As `devDependencies`, npm would install them all,
// to no purpose, before it starts on a git install.
const readPackage = (manifest) =>
  manifest.name === 'fhir-realms'
    ? { ...manifest, devDependencies: { ...manifest.devDependencies, ...manifest.workspaceTools } }
    : manifest;

module.exports = { hooks: { readPackage } };
