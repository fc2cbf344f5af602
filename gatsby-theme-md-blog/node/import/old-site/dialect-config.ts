import { dataAt, valueAt, type Data } from "../../dialects/data.js";
import type { DialectName } from "../../options/dialect-option.js";

/** The settings that each dialect reads. `*` stands for every key of a table. */
const KEYS: Partial<Record<DialectName, string>> = {
  jekyll: `permalink defaults collections theme remote_theme cdn img_cdn markdown commonmark.options kramdown.input
    kramdown.hard_wrap kramdown.smart_quotes kramdown.parse_block_html paginate paginate_path feed.path feed.categories
    feed.tags jekyll-archives.enabled jekyll-archives.permalinks`,
  hugo: `permalinks disablePathToLower removePathAccents uglyURLs cascade frontmatter.date taxonomies paginate paginatePath
    pagination.pagerSize pagination.path outputs outputFormats.rss.baseName defaultContentLanguage disableLanguages
    defaultContentLanguageInSubdir languages.*.disabled languages.*.permalinks markup.defaultMarkdownHandler
    markup.goldmark.renderer.unsafe markup.goldmark.renderer.hardWraps markup.goldmark.parser.autoIDType
    markup.goldmark.parser.autoHeadingIDType markup.goldmark.extensions.typographer markup.goldmark.extensions.linkify
    markup.goldmark.extensions.definitionList markup.goldmark.extensions.extras markup.goldmark.renderHooks.link
    markup.goldmark.extensions.linkifyProtocol markup.goldmark.extensions.passthrough`,
  hexo: `permalink permalink_defaults new_post_name post_asset_folder filename_case default_category category_map tag_map
    tag_dir category_dir archive_dir pagination_dir per_page index_generator.path index_generator.per_page
    archive_generator.per_page tag_generator.per_page category_generator.per_page feed.type feed.path
    pretty_urls.trailing_html marked.smartypants marked.breaks marked.autolink marked.modifyAnchors markdown.render
    markdown.anchors.case markdown.anchors.collisionSuffix`,
  zola: `slugify taxonomies feed_filename feed_filenames markdown.smart_punctuation markdown.definition_list`,
};

function copy(from: unknown, to: Data, [key = "", ...rest]: string[]): void {
  for (const name of key === "*" ? Object.keys(dataAt({ from }, "from")) : [key]) {
    const value = valueAt(from, name);
    const inner = dataAt(to, name);
    if (rest.length) copy(value, inner, rest);
    if (rest.length ? Object.keys(inner).length : value !== undefined) to[name] = rest.length ? inner : value;
  }
}

/** The part of an old config that a dialect reads, for `dialect.config`. */
export function dialectConfig(name: DialectName, config: Data): Data {
  const read: Data = {};
  for (const path of KEYS[name]?.split(/\s+/) ?? []) copy(config, read, path.split("."));
  return read;
}
