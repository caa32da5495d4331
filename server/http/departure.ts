import type { Response } from 'express';
import { ApiError } from '../platform';
import { Pace } from '../platform/requests/pace';

/** The pace of a request, whose signal aborts if the client leaves before its reply. */
export function paceOf(response: Response): Pace {
  const departure = new AbortController();
  function noteClose(): void {
    if (!response.writableEnded)
      departure.abort(new ApiError('CLIENT_LEFT', '응답하기 전에 연결이 끊겼습니다.'));
  }
  if (response.closed) noteClose();
  else response.once('close', noteClose);
  return new Pace(departure.signal);
}
