const cdata = (text: string) => `<![CDATA[${text.replaceAll("]]>", "]]]]><![CDATA[>")}]]>`;

/** An item of a WordPress export: a published post, unless `fields` say otherwise. */
export function item(fields: Record<string, string> = {}, moreXml = "") {
  const defaults = {
    title: "Trams",
    "content:encoded": "Text",
    "wp:post_date": "2019-09-21 14:51:00",
    "wp:status": "publish",
    "wp:post_type": "post",
  };
  const elements = Object.entries({ ...defaults, ...fields }).map(
    ([name, text]) => `<${name}>${cdata(text)}</${name}>`,
  );
  return `<item>\n${elements.join("\n")}\n${moreXml}</item>`;
}

export function wxr(items: string[]) {
  return `<?xml version="1.0"?>\n<rss xmlns:wp="http://wordpress.org/export/1.2/"><channel>\n${items.join("\n")}\n</channel></rss>`;
}
