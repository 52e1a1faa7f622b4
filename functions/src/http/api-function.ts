import { app, type HttpRequest, type HttpResponseInit } from '@azure/functions';

interface WebApp {
  fetch(request: Request): Response | Promise<Response>;
}

/** The query is taken from the URL: in `request.query` the host has joined a repeated parameter into one. */
async function toWebRequest(request: HttpRequest): Promise<Request> {
  const url = new URL(request.url);
  // The function key is the host's business.
  url.searchParams.delete('code');
  const body = request.body ? await request.arrayBuffer() : undefined;
  return new Request(url, { method: request.method, headers: request.headers, body });
}

/** Serves all below `prefix` from a web app, under the function's own key. The app is loaded on first use. */
export function registerApiFunction(name: string, prefix: string, load: () => Promise<WebApp>): void {
  let webApp: Promise<WebApp> | undefined;
  app.http(name, {
    route: `${prefix}/{*path}`,
    // All of them, so that it is the app that explains a wrong method.
    methods: ['GET', 'HEAD', 'POST', 'PUT', 'PATCH', 'DELETE', 'OPTIONS'],
    authLevel: 'function',
    async handler(request): Promise<HttpResponseInit> {
      webApp ??= load();
      const { status, headers, body } = await (await webApp).fetch(await toWebRequest(request));
      return { status, headers, body };
    },
  });
}
