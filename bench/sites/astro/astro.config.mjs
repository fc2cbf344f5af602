import sitemap from "@astrojs/sitemap";
import * as pagefind from "pagefind";

const search = {
  name: "search",
  hooks: {
    async "astro:build:done"() {
      const { index } = await pagefind.createIndex();
      await index.addDirectory({ path: "public" });
      await index.writeFiles({ outputPath: "public/pagefind" });
      await pagefind.close();
    },
  },
};

export default {
  site: "https://blog.example",
  // Where the other sites have theirs.
  outDir: "public",
  publicDir: "static",
  cacheDir: ".cache",
  image: { layout: "constrained", breakpoints: [360, 720, 1440] },
  integrations: [sitemap(), search],
};
