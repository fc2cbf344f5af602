import type { Properties } from "hast";
import type { Definition, Image, Link, Nodes, PhrasingContent } from "mdast";
import { isImageFile, isMarkdownFile } from "../../fs/file-kinds.js";
import { decodePath } from "../../urls/paths.js";
import { BRACE_TITLE } from "../attributes/braces.js";
import { addMarkdownAttributes } from "../attributes/merge.js";
import { walk } from "../tree/walk.js";
import type { MarkdownStep } from "../types.js";

/** The property of a link in whose place its post's text goes. */
export const EMBED = "dataMdBlogEmbed";

const PLAYERS = { audio: /\.(mp3|wav|m4a|ogg|oga|opus|flac|aac)$/i, video: /\.(mp4|m4v|webm|ogv|mov|mkv)$/i };
const YOUTUBE =
  /^https?:\/\/(?:youtu\.be\/|(?:\w+\.)?youtube(?:-nocookie)?\.com\/(?:watch\?(?:[^#]*&)?v=|(?:shorts|live|embed)\/))([\w-]+)/i;
const VIMEO = /^https?:\/\/(?:www\.|player\.)?vimeo\.com\/(?:video\/)?(\d+)(?:(?:\/|\?h=)([\da-f]+))?/i;
const LOCAL_PAGE = /(\/|\.(html?|pdf|epub|txt|csv|zip|docx?|xlsx?|pptx?|od[tsp]))$/i;
// Many pictures have a URL with no extension, so only these are known to be pages.
const KNOWN_PAGE =
  /\.(html?|pdf)$|^https?:\/\/(\w+\.)?((twitter|x)\.com\/\w+\/status\/|bsky\.app\/profile\/|wikipedia\.org\/wiki\/(?!Special:)|(youtube|vimeo)\.com\/(?!vi))/i;

/** The player for a sound or a film. Nothing for any other file. */
export function filePlayer(name: string, url: string, label: string): PhrasingContent | undefined {
  const [hName] = Object.entries(PLAYERS).find(([, ending]) => ending.test(name)) ?? [];
  if (!hName) return undefined;
  const hProperties = { src: url, controls: true, preload: "metadata", ariaLabel: label };
  const link: Link = { type: "link", url, children: [{ type: "text", value: label }] };
  // Any node with children would do. The link is for where there is no player, as in some feed readers.
  return { type: "emphasis", children: [link], data: { hName, hProperties } };
}

/** The player for the page of a video on YouTube or Vimeo. */
function servicePlayer(url: string, label: string): PhrasingContent | undefined {
  const frame = (src: string, service: string): PhrasingContent => {
    const hProperties = { src, title: label || `${service} video`, allowFullScreen: true };
    return { type: "emphasis", children: [], data: { hName: "iframe", hProperties } };
  };
  const [, vimeo, key] = VIMEO.exec(url) ?? [];
  if (vimeo) return frame(`https://player.vimeo.com/video/${vimeo}${key ? `?h=${key}` : ""}`, "Vimeo");
  const youtube = YOUTUBE.exec(url)?.[1];
  if (!youtube) return undefined;
  if (url.includes("/embed/")) return frame(url, "YouTube");
  const [, hours = 0, minutes = 0, seconds = 0] = /[?&#](?:t|start)=(?:(\d+)h)?(?:(\d+)m)?(\d+)?/.exec(url) ?? [];
  const start = Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds);
  return frame(`https://www.youtube.com/embed/${youtube}${start ? `?start=${start}` : ""}`, "YouTube");
}

/** Nothing for what may be a picture. */
function embedFor({ url, title }: Image | Definition, alt: string, isInLink: boolean): PhrasingContent | undefined {
  const path = decodePath(url.replace(/[?#].*/s, ""));
  if (isImageFile(path)) return undefined;
  const isLocal = !/^([a-z][a-z\d+.-]+:|\/\/)/i.test(url);
  const label = alt || (isLocal && path.split("/").findLast(Boolean)) || url;
  const player = servicePlayer(url, alt) ?? filePlayer(path, url, label);
  const isPage = isLocal ? LOCAL_PAGE.test(path) || isMarkdownFile(path) : KNOWN_PAGE.test(path);
  if (!player && !isPage) return undefined;
  if (isInLink) return { type: "text", value: label };
  const made = player ?? { type: "link", url, children: [{ type: "text", value: label }] };
  addMarkdownAttributes(made, { ...(title && { title }), ...(isLocal && isMarkdownFile(path) && { [EMBED]: "" }) });
  return made;
}

/** Editors write `![…](…)` for films, sounds, notes and pages too. Each becomes what `![[…]]` would give. */
export const readEmbeds: MarkdownStep = (tree) => {
  const definitions = new Map<string, Definition>();
  walk<Nodes>(tree, (node) => {
    if (node.type === "definition" && !definitions.has(node.identifier)) definitions.set(node.identifier, node);
    return node.type !== "paragraph";
  });
  walk<Nodes>(tree, (node, ancestors) => {
    if (node.type !== "image" && node.type !== "imageReference") return;
    const target = node.type === "image" ? node : definitions.get(node.identifier);
    const isInLink = ancestors.some(({ type }) => type === "link" || type === "linkReference");
    const made = target && embedFor(target, node.alt ?? "", isInLink);
    if (!made) return;
    const { [BRACE_TITLE]: title, ...others }: Properties = node.data?.hProperties ?? {};
    if (!isInLink) addMarkdownAttributes(made, title ? { ...others, title: String(title) } : others);
    Object.assign(node, { title: undefined, data: undefined }, made);
  });
};
