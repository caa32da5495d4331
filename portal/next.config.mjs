import path from 'node:path';

process.env.NEXT_TELEMETRY_DISABLED = '1';

/** @type {import('next').NextConfig} */
export default {
  // The portal imports shared/, which lies outside its own folder.
  turbopack: { root: path.resolve(import.meta.dirname, '..') },
  // CI checks the types once, for the server and the portal alike.
  typescript: { ignoreBuildErrors: true },
  images: { unoptimized: true },
  poweredByHeader: false,
  devIndicators: false,
};
