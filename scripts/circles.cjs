/** dependency-cruiser's settings. An import of types alone counts too, since a reader must follow it. */
module.exports = {
  forbidden: [{ name: 'circle-of-files', severity: 'error', from: {}, to: { circular: true } }],
  options: {
    tsPreCompilationDeps: true,
    exclude: 'node_modules|\\.next|shared/generated',
  },
};
