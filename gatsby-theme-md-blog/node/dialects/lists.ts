import type { ListedPost } from "./dialect.js";

/** The posts under each key that any of them has. */
export function groupPosts(posts: ListedPost[], keysOf: (post: ListedPost) => string[]): [string, ListedPost[]][] {
  const groups = new Map<string, ListedPost[]>();
  for (const post of posts) {
    for (const key of new Set(keysOf(post))) {
      if (groups.has(key)) groups.get(key)?.push(post);
      else groups.set(key, [post]);
    }
  }
  return [...groups];
}

/** `first`, and then `later(2)` and so on. With no `perPage` there is one page. */
export function pagesOf(first: string, posts: unknown[], perPage: number, later: (page: number) => string): string[] {
  const count = perPage >= 1 ? Math.ceil(posts.length / perPage) : 1;
  return [first, ...Array.from({ length: count - 1 }, (_, index) => later(index + 2))];
}
