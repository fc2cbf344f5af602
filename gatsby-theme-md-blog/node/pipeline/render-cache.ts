import { digest } from "../fs/digest.js";
import type { Store } from "../fs/store.js";
import type { Rendered, RenderHost } from "../markdown/types.js";
import type { Problem } from "../problems/problem.js";

type Question = Exclude<keyof RenderHost, "report">;

/** Something that a render asked of its host, and a digest of the answer. */
interface Dependency {
  question: Question;
  parameters: unknown[];
  answer: string;
}

/** A rendered body without its HTML, which `readHtml` gives. */
export interface Body extends Omit<Rendered, "html"> {
  htmlDigest: string;
}

interface CachedRender {
  version: string;
  body: Body;
  dependencies: Dependency[];
  problems: Problem[];
}

export const cacheHtml = (store: Store, htmlDigest: string, html: string): Promise<unknown> =>
  store.set(`html ${htmlDigest}`, { html });

export async function readHtml(store: Store, htmlDigest: string): Promise<string> {
  const cached = (await store.get(`html ${htmlDigest}`)) as { html: string } | undefined;
  if (!cached) throw new Error("A rendered post is missing from Gatsby's cache. Run `gatsby clean`.");
  return cached.html;
}

const ask = (host: RenderHost, question: Question, parameters: unknown[]): unknown =>
  // JSON keeps an absent parameter as null.
  Reflect.apply(
    host[question],
    host,
    parameters.map((parameter) => parameter ?? undefined),
  );

function recording(host: RenderHost, dependencies: Dependency[], problems: Problem[]): RenderHost {
  const record = <Name extends Question>(question: Name): RenderHost[Name] =>
    ((...parameters: unknown[]) => {
      const dependency = { question, parameters, answer: "" };
      dependencies.push(dependency);
      const note = (answer: unknown): unknown => {
        dependency.answer = digest(answer);
        return answer;
      };
      const answer = ask(host, question, parameters);
      return answer instanceof Promise ? answer.then(note) : note(answer);
    }) as RenderHost[Name];
  return {
    resolve: record("resolve"),
    entryAt: record("entryAt"),
    headingId: record("headingId"),
    saveDataUrl: record("saveDataUrl"),
    publishFile: record("publishFile"),
    imageSize: record("imageSize"),
    publishImage: record("publishImage"),
    publishLarge: record("publishLarge"),
    fetchText: record("fetchText"),
    findCode: record("findCode"),
    report: (problem) => problems.push(problem),
  };
}

/** Whether the host still gives the recorded answers. It is asked in order, so that a file is published only if the reference still leads to it. */
async function stillHolds(dependencies: Dependency[], host: RenderHost): Promise<boolean> {
  for (const { question, parameters, answer } of dependencies) {
    if (digest(await ask(host, question, parameters)) !== answer) return false;
  }
  return true;
}

export interface RenderJob {
  file: string;
  /** A digest of all that the render reads other than through its host. */
  version: string;
  host: RenderHost;
  render: (host: RenderHost) => Promise<Rendered>;
}

/** Renders a body, unless it is unchanged and the host would give every answer that it gave the last time. */
export async function renderOnce(store: Store, { file, version, host, render }: RenderJob): Promise<Body> {
  let cached = (await store.get(`body ${file}`)) as CachedRender | undefined;
  if (cached?.version !== version || !(await stillHolds(cached.dependencies, host))) {
    const dependencies: Dependency[] = [];
    const problems: Problem[] = [];
    const { html, ...rest } = await render(recording(host, dependencies, problems));
    cached = { version, body: { ...rest, htmlDigest: digest(html) }, dependencies, problems };
    // A render with an error is not cached: the cause may be temporary, such as a server that a plugin could not reach.
    const mayCache = problems.every((problem) => problem.severity !== "error");
    await Promise.all([cacheHtml(store, cached.body.htmlDigest, html), mayCache && store.set(`body ${file}`, cached)]);
  }
  cached.problems.forEach((problem) => host.report(problem));
  return cached.body;
}
