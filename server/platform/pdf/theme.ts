/** A4, in points. */
export const PAGE = { width: 595.28, height: 841.89, left: 44, top: 42, bottom: 788 } as const;
export const CONTENT_WIDTH = PAGE.width - 2 * PAGE.left;

export const COLOR = {
  ink: '#1a2230',
  muted: '#566173',
  /** Words to be written over by hand. */
  faint: '#b9bfc9',
  rule: '#cfd5de',
  grid: '#e7eaef',
  shade: '#f2f4f8',
  brand: '#17406f',
  brandTint: '#e9f0f9',
  warning: '#a8420f',
  warningTint: '#fdf3ea',
  green: '#1d7a62',
} as const;
