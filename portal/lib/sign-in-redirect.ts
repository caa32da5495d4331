export const SIGN_IN_PATH = '/sign-in';

/** A full page load, so that nothing fetched for one user stays in memory for the next. */
export function redirectToSignIn(): void {
  const { pathname, search } = window.location;
  if (pathname === SIGN_IN_PATH) return;
  const query = pathname === '/' ? '' : `?${new URLSearchParams({ next: pathname + search })}`;
  window.location.replace(SIGN_IN_PATH + query);
}

/** Where to go after signing in: the page that was asked for, if it is one of ours. */
export function returnAddress(): string {
  const { origin, search } = window.location;
  try {
    const target = new URL(new URLSearchParams(search).get('next') ?? '/', origin);
    return target.origin === origin && target.pathname !== SIGN_IN_PATH ? target.href : '/';
  } catch {
    return '/';
  }
}
