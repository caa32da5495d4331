import path from 'node:path';

const ROOT = path.resolve(import.meta.dirname, '..');

/** Each may import itself and those after it. */
const SERVER_LAYERS = [
  'server/cli',
  'server/features',
  'server/http',
  'server/demo',
  'server/office',
  'server/servicing',
  'server/sales',
  'server/pricing',
  'server/platform',
  'server/products',
  'server/engine',
  'shared',
];

/** Narrower than the order alone. */
const ONLY = { 'server/platform': ['server/platform', 'shared'], portal: ['portal', 'shared'] };

function layerOf(file) {
  const [top, next = ''] = path.relative(ROOT, file).split(path.sep);
  return top === 'server' ? `server/${next.replace(/\.ts$/, '')}` : top;
}

function allowedFrom(layer) {
  if (ONLY[layer]) return ONLY[layer];
  return SERVER_LAYERS.includes(layer) ? SERVER_LAYERS.slice(SERVER_LAYERS.indexOf(layer)) : [];
}

/** An ESLint rule. It resolves each path, so the depth of a folder makes no difference. */
export const layerOrder = {
  meta: { type: 'problem', schema: [] },
  create(context) {
    const from = layerOf(context.filename);
    const allowed = allowedFrom(from);
    function check({ source }) {
      if (typeof source?.value !== 'string' || !source.value.startsWith('.')) return;
      const to = layerOf(path.resolve(path.dirname(context.filename), source.value));
      if (allowed.includes(to)) return;
      const rule = allowed.length > 0 ? `It may import ${allowed.join(', ')}` : 'It is in no layer';
      context.report({ node: source, message: `${from} must not import ${to}. ${rule}.` });
    }
    return {
      'ImportDeclaration, ImportExpression, ExportAllDeclaration, ExportNamedDeclaration, TSImportType':
        check,
    };
  },
};
