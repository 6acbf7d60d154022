import { once } from "node:events";
import { createServer } from "node:http";

/** Serves `{path: {body, …headers}}` on loopback, to any origin, and lists the paths that were asked for. */
export async function serveFiles(files) {
  const requests = [];
  const server = createServer(({ url }, response) => {
    requests.push(url);
    const { body, ...headers } = files[url] ?? {};
    response.writeHead(files[url] ? 200 : 404, { "access-control-allow-origin": "*", ...headers }).end(body);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const close = () => server.close().closeAllConnections();
  return { url: `http://127.0.0.1:${server.address().port}`, requests, close };
}
