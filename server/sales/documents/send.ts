import type { Response } from 'express';
import { sendFile } from '../../platform';
import { EXTENSIONS, type MediaType } from './media-types';

export interface DocumentFile {
  content: Buffer;
  mediaType: MediaType;
}

/** Shown in the browser, and saved as `name` with the extension of its type. */
export function sendDocument(response: Response, { content, mediaType }: DocumentFile, name: string): void {
  sendFile(response, { name: `${name}.${EXTENSIONS[mediaType]}`, content, inline: true });
}
