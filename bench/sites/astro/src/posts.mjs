import { getCollection } from "astro:content";

export async function newestFirst() {
  return (await getCollection("posts")).sort((one, other) => other.data.date - one.data.date);
}
