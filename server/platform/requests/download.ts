import type { Response } from 'express';

interface Download {
  /** With its extension, which sets the content type. Any text is safe here. */
  name: string;
  content: Buffer;
  /** Shown in the browser rather than saved. */
  inline?: boolean;
}

export function sendFile(response: Response, { name, content, inline }: Download): void {
  response.attachment(name.replace(/[\p{C}/\\:*?"<>|%]/gu, '_'));
  if (inline) {
    response.set('Content-Disposition', response.get('Content-Disposition')?.replace('attachment', 'inline'));
  }
  response.set('Cache-Control', 'no-store').send(content);
}
