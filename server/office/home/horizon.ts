/** How far the agenda looks ahead, and back. */
export const HORIZON_DAYS = 30;
