interface Request {
  query: string;
  variables?: unknown;
  operationName?: string | null;
}

/**
 * Gives the reply as it came, errors and all. Without a key the portal's cookie counts. The portal's own client
 * would send a stranger to sign-in, which a partner cannot do.
 */
export async function send<Data>(request: Request, key: string): Promise<{ data?: Data }> {
  const response = await fetch('/graphql', {
    method: 'POST',
    headers: { 'content-type': 'application/json', ...(key && { authorization: `Bearer ${key}` }) },
    body: JSON.stringify(request),
  });
  return response.json();
}
