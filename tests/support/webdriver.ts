// Drives Firefox and WebKitGTK as Debian ships them. Playwright needs builds of its own, with patches.
import { once } from "node:events";
import net from "node:net";
import { vi } from "vitest";
import { tempFolder } from "./folders.js";
import { start } from "./gatsby.js";

/** The WebDriver commands in use: the name of each in Firefox, and its path in WebKit's driver. */
const COMMANDS = {
  Navigate: "url",
  ExecuteScript: "execute/sync",
  PerformActions: "actions",
  SetWindowRect: "window/rect",
  SwitchToFrame: "frame",
};

export const PATIENCE = { timeout: 30_000, interval: 50 };

/** Keeps a browser's files out of the user's home. */
const inHome = (home: string) => ({ HOME: home, XDG_CACHE_HOME: home, XDG_CONFIG_HOME: home, XDG_DATA_HOME: home });

/** Speaks Marionette, which is WebDriver as `length:JSON` on a socket. BiDi needs a WebSocket, and Node 20 has none. */
async function firefox(site: URL, started: ReturnType<typeof start>[]) {
  const preferences = {
    "marionette.port": 0,
    "ui.prefersReducedMotion": 1,
    // Marionette turns off updates and telemetry. Whatever else Firefox asks for ends at the site's server.
    "network.proxy.type": 1,
    "network.proxy.http": site.hostname,
    "network.proxy.http_port": Number(site.port),
    "network.proxy.ssl": site.hostname,
    "network.proxy.ssl_port": Number(site.port),
    "network.proxy.allow_bypass": false,
    "network.proxy.failover_direct": false,
    "network.dns.disabled": true,
    "network.trr.mode": 5,
    "network.captive-portal-service.enabled": false,
    "network.connectivity-service.enabled": false,
  };
  const lines = Object.entries(preferences).map(([name, value]) => `user_pref("${name}", ${JSON.stringify(value)});`);
  const profile = tempFolder({ "user.js": lines.join("\n") });
  const env = { ...inHome(tempFolder()), MOZ_CRASHREPORTER_DISABLE: "1" };
  const program = start("firefox-esr", ["--headless", "--marionette", "--no-remote", "--profile", profile], { env });
  started.push(program);
  const port = await vi.waitUntil(() => /Listening on port (\d+)\n/.exec(program.output())?.[1], PATIENCE);
  const socket = net.connect(Number(port), "127.0.0.1");

  const chunks = socket[Symbol.asyncIterator]();
  let unread = Buffer.alloc(0);
  async function receive() {
    const from = unread.indexOf(":") + 1;
    const to = from + parseInt(unread.toString("latin1", 0, from));
    if (from && unread.length >= to) {
      const message = JSON.parse(unread.toString("utf8", from, to));
      unread = unread.subarray(to);
      return message;
    }
    const { done, value } = await chunks.next();
    if (done) throw new Error("Firefox has quit.");
    unread = Buffer.concat([unread, value]);
    return receive();
  }

  let count = 0;
  async function send(command: string, parameters: object) {
    const message = JSON.stringify([0, ++count, `WebDriver:${command}`, parameters]);
    socket.write(`${Buffer.byteLength(message)}:${message}`);
    const [, , error, result] = await receive();
    if (error) throw new Error(`${command}: ${error.message}`);
    return result?.value;
  }
  // Firefox greets first.
  await receive();
  await send("NewSession", {});
  return send;
}

/** Speaks WebDriver's HTTP. WebKitGTK has no headless mode, so it gets a display of its own. */
async function webkit(site: URL, started: ReturnType<typeof start>[]) {
  const screen = start("Xvfb", ["-displayfd", "1", "-nolisten", "tcp", "-screen", "0", "1600x1200x24"]);
  started.push(screen);
  const display = await vi.waitUntil(() => /^\d+(?=\n)/m.exec(screen.output())?.[0], PATIENCE);

  const probe = net.createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address() as net.AddressInfo;
  await once(probe.close(), "close");
  const gtk = { "gtk-3.0/settings.ini": "[Settings]\ngtk-enable-animations=false" };
  const env = {
    ...inHome(tempFolder(gtk)),
    DISPLAY: `:${display}`,
    GDK_BACKEND: "x11",
    NO_AT_BRIDGE: "1",
    // With no graphics card, OpenGL is the slow way to paint.
    WEBKIT_DISABLE_COMPOSITING_MODE: "1",
    WEBKIT_SKIA_ENABLE_CPU_RENDERING: "1",
  };
  started.push(start("WebKitWebDriver", [`--port=${port}`, "--host=127.0.0.1"], { env }));

  const origin = `http://127.0.0.1:${port}`;
  async function request(route: string, parameters: object) {
    const options = { method: "POST", body: JSON.stringify(parameters) };
    const response = await fetch(`${origin}/${route}`, { ...options, signal: AbortSignal.timeout(PATIENCE.timeout) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${route}: ${value.error}: ${value.message}`);
    return value;
  }
  await vi.waitFor(() => fetch(`${origin}/status`), PATIENCE);
  const proxy = { proxyType: "manual", httpProxy: site.host, sslProxy: site.host, noProxy: [site.hostname] };
  const { sessionId } = await request("session", { capabilities: { alwaysMatch: { proxy } } });
  return (command: string, parameters: object) => request(`session/${sessionId}/${COMMANDS[command]}`, parameters);
}

/** Starts an engine that can reach nothing but `origin`. */
export async function launchEngine(name: string, origin: string) {
  const started: ReturnType<typeof start>[] = [];
  const close = () => Promise.all(started.map((program) => program.kill()));
  const send = await { Firefox: firefox, WebKitGTK: webkit }[name]!(new URL(origin), started).catch(async (error) => {
    const logs = (await close()).map(({ log }) => log);
    throw new Error(`${name} did not start:\n${logs.join("\n")}`, { cause: error });
  });

  await send("SetWindowRect", { width: 1280, height: 900 });

  /** Runs a function in the page. */
  const evaluate = (script: (...args: never[]) => unknown, ...args: unknown[]) =>
    send("ExecuteScript", { script: `return (${script})(...arguments)`, args });

  const open = (sitePath: string) => send("Navigate", { url: origin + sitePath });

  /** Neither browser lets its window be as narrow as a phone, so the page goes in a frame. */
  async function openOnPhone(sitePath: string) {
    await open("/robots.txt");
    const addFrame = (src: string) =>
      new Promise((onload) => {
        const frame = Object.assign(document.createElement("iframe"), { src, width: 360, height: 740, onload });
        document.body.replaceChildren(frame);
      }).then(() => true);
    await evaluate(addFrame, sitePath);
    await send("SwitchToFrame", { id: 0 });
  }

  /** Clicks with the mouse, once the element is there and nothing covers it. */
  async function click(selector: string) {
    const middleOf = (selector: string) => {
      const element = document.querySelector(selector);
      if (!element) throw new Error(`Nothing matches ${selector}`);
      element.scrollIntoView({ block: "center", behavior: "instant" });
      const { left, top, width, height } = element.getClientRects()[0]!;
      const [x, y] = [Math.round(left + width / 2), Math.round(top + height / 2)];
      if (!element.contains(document.elementFromPoint(x, y))) throw new Error(`Something covers ${selector}`);
      return { x, y };
    };
    const place = await vi.waitFor(() => evaluate(middleOf, selector), PATIENCE);
    const presses = ["pointerDown", "pointerUp"].map((type) => ({ type, button: 0 }));
    const actions = [{ type: "pointerMove", duration: 0, ...place }, ...presses];
    await send("PerformActions", {
      actions: [{ type: "pointer", id: "mouse", parameters: { pointerType: "mouse" }, actions }],
    });
  }

  async function type(keys: string) {
    const actions = [...keys].flatMap((value) => ["keyDown", "keyUp"].map((type) => ({ type, value })));
    await send("PerformActions", { actions: [{ type: "key", id: "keyboard", actions }] });
  }

  return { evaluate, open, openOnPhone, click, type, close };
}
