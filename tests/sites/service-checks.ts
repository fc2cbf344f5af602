import { once } from "node:events";
import http from "node:http";
import { text } from "node:stream/consumers";
import type { Page } from "playwright-core";

/** A newsletter service on loopback, which records the forms that it is sent. */
export async function startNewsletterService() {
  const received = [];
  const server = http.createServer(async (request, response) => {
    const fields = Object.fromEntries(new URLSearchParams(await text(request)));
    if (request.url === "/subscribe") received.push({ method: request.method, fields });
    response.writeHead(200, { "content-type": "text/html", connection: "close" }).end("<h1>Subscribed</h1>");
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return { action: `http://127.0.0.1:${server.address().port}/subscribe`, received, close: () => server.close() };
}

/** A snippet that works only if its scripts run in the order of a page load, and once in a document. */
export const COMMENTS_HTML = `<p id="thread"></p>
<script defer src="https://talk.example/start.js"></script>
<script src="https://talk.example/library.js"></script>
<script>const threadName = library.name + " " + location.pathname;</script>`;

/** Answers for the service of that snippet. */
export const serveComments = (page: Page) =>
  page.route("https://talk.example/*", (route) =>
    route.fulfill({
      contentType: "text/javascript",
      body: route.request().url().endsWith("library.js")
        ? "window.library = { name: 'Thread of' };"
        : "document.querySelector('#thread').append(threadName);",
    }),
  );
