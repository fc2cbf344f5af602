/** The tags in the head of every page: title, description, canonical URL, Open Graph, feeds and icons. */
import * as React from "react";
import type { Image } from "gatsby-theme-md-blog";
import useSite from "../hooks/use-site";
import { HeadLink, Html, Meta, Title } from "../internal/head-tags";
import { inLanguage, openGraphLocale } from "../internal/language";
import { HostFrame } from "../internal/no-host/frame";
import { ScriptsOnce } from "../internal/scripts-once";
import HeadSlot from "../slots/head";
import LanguageAlternates from "./language-alternates";

export interface SeoProps {
  /** The title of the page, without that of the site. Default: the site's alone. */
  title?: string;
  /** Default: the site's. */
  description?: string;
  /** The canonical URL. It is left out unless it is absolute. */
  url?: string;
  /** Default: the site's. */
  lang?: string;
  /** The image for sharing. Default: the site's card. */
  image?: Image | null;
  /** The Open Graph type. Default: `website`. */
  type?: string;
  /** Asks search engines to leave the page out. */
  noindex?: boolean;
  /** More tags. */
  children?: React.ReactNode;
}

const isAbsolute = (url = ""): boolean => /^https?:\/\//i.test(url);

export default function Seo({
  title,
  url,
  type = "website",
  noindex,
  children,
  ...given
}: SeoProps): React.ReactElement {
  const site = useSite();
  const name = title || site.title;
  const description = given.description || site.description;
  const lang = given.lang ?? site.locale;
  const image = given.image ?? site.shareImage;
  const openGraph = {
    type,
    title: name,
    description,
    url: isAbsolute(url) && url,
    site_name: site.title,
    locale: openGraphLocale(lang),
    image: image?.src,
    "image:width": image?.width,
    "image:height": image?.height,
    "image:alt": image && (image.alt || name),
  };
  const twitter = { card: image ? "summary_large_image" : "summary", title: name, description, image: image?.src };
  return (
    <>
      {/* A site's own layout keeps its direction. The blog within it has its own. */}
      <Html {...(HostFrame ? { lang } : inLanguage(lang))} />
      <Title>{name === site.title || !site.title ? name : `${name} · ${site.title}`}</Title>
      {description && <Meta name="description" content={description} />}
      {noindex && <Meta name="robots" content="noindex" />}
      {isAbsolute(url) && <HeadLink rel="canonical" href={url} />}
      <LanguageAlternates />
      {Object.entries(openGraph).map(([key, value]) =>
        value ? <Meta key={key} property={`og:${key}`} content={String(value)} /> : null,
      )}
      {Object.entries(twitter).map(([key, value]) =>
        value ? <Meta key={key} name={`twitter:${key}`} content={value} /> : null,
      )}
      {site.headLinks.map(({ rel, href, type, title, sizes }) => (
        <HeadLink
          key={rel + href}
          rel={rel}
          href={href}
          type={type ?? undefined}
          title={title ?? undefined}
          sizes={sizes ?? undefined}
        />
      ))}
      {children}
      <ScriptsOnce>
        <HeadSlot title={name} url={url} />
      </ScriptsOnce>
    </>
  );
}
