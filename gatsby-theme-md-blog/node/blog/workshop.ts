import type { Publisher } from "../files/publisher.js";
import type { Store } from "../files/store.js";
import type { SiteMetadata } from "../options/site-metadata.js";
import type { OutputContext } from "../outputs/contract.js";
import type { SocialCards } from "../outputs/social-cards/index.js";
import type { Fetching } from "./featured-image.js";

/** The tools with which one run turns the blog on disk into a site. */
export interface Workshop extends Fetching {
  metadata: SiteMetadata;
  store: Store;
  publisher: Publisher;
  cards: SocialCards;
  outputs: OutputContext;
  /** Changes with the options, the user's plugins and the theme's code. */
  version: string;
}
