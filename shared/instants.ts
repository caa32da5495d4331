const SEOUL_TIME = new Intl.DateTimeFormat('sv-SE', {
  timeZone: 'Asia/Seoul',
  dateStyle: 'short',
  timeStyle: 'medium',
});

/** "2026-03-05T05:30:00Z" → "2026-03-05 14:30:00", in Seoul whatever the machine's time zone. */
export function formatInstant(instant: string): string {
  return SEOUL_TIME.format(new Date(instant));
}
