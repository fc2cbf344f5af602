import { expect, test } from "vitest";
import { renderPost } from "./render-post.js";

test.each([
  ["console", "$ ls\na.txt\n$ cd a", "ls\ncd a"],
  ["console", "# First\n$ npm test\n> vitest\n100% done", "npm test"],
  ["shell-session", "(env) ana@box:~/a$ ls\na\n[root@box ~]# id\nuid=0", "ls\nid"],
  ["console", "# apt update\nDone", "apt update"],
  ["console", "$ curl a \\\n  -o b \\\n> -v\nsaved", "curl a \\\n  -o b \\\n-v"],
  ["console", "$ cat <<'END' > a\n> one\n\ntwo\nEND\nwritten", "cat <<'END' > a\none\n\ntwo\nEND"],
  ["console", `$ echo "it's\nlate" # don't\nit's`, `echo "it's\nlate" # don't`],
  ["console", "PS C:\\> cd a\\\nDone\nC:\\a>dir\nb", "cd a\\\ndir"],
  ["bash", "$ echo $HOME\n/home/ana", "echo $HOME"],
  ["zsh", "ana@mac blog % ls\na", "ls"],
  ["pycon", ">>> if a:\n...     b()\n1", "if a:\n    b()"],
  ["bash", "# A comment\nls", undefined],
  ["console", "npm test", undefined],
  ["js", "$ = jQuery", undefined],
])("Copy on %s %j", async (language, code, commands) => {
  const { all, texts } = await renderPost(`\`\`\`${language}\n${code}\n\`\`\``);
  expect([all("md-blog-copy")[0].properties.dataCommands, texts("code")]).toEqual([commands, [code]]);
});
