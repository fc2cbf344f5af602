import type { ZoomSettings } from "./zoom-dialog.js";

/** The first picture of a body carries them. */
const zoomSettings = (): ZoomSettings =>
  JSON.parse(document.querySelector<HTMLElement>("[data-zoom-settings]")?.dataset.zoomSettings ?? "{}") as ZoomSettings;

/** Whether a picture has more to show depends on the screen. */
function offerZoom(picture: HTMLImageElement): void {
  const isLarger = Number(picture.dataset.zoomWidth ?? picture.naturalWidth) > picture.width * 1.05;
  if (isLarger) picture.alt ||= zoomSettings().enlarge;
  for (const [name, value] of Object.entries({ role: "button", tabindex: "0", "aria-haspopup": "dialog" })) {
    if (isLarger) picture.setAttribute(name, value);
    else picture.removeAttribute(name);
  }
  picture.style.cursor = isLarger ? "zoom-in" : "";
  picture.onclick = picture.onkeydown = (event: Event & { key?: string }) => {
    if (!isLarger || !["Enter", " ", undefined].includes(event.key)) return;
    event.preventDefault();
    (import(/* webpackIgnore: true */ zoomSettings().script) as Promise<typeof import("./zoom-dialog.js")>).then(
      ({ open }) => open(picture, zoomSettings()),
      () => window.location.assign(picture.dataset.zoom || picture.src),
    );
  };
}

const sizes = new ResizeObserver((all) => all.forEach(({ target }) => offerZoom(target as HTMLImageElement)));
const watch = (): void =>
  document.querySelectorAll<HTMLImageElement>("img[data-zoom]").forEach((picture) => {
    picture.onload = () => offerZoom(picture);
    sizes.observe(picture);
  });
watch();
// Gatsby's router brings new ones.
new MutationObserver(watch).observe(document.body, { childList: true, subtree: true });
