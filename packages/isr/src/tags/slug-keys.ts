/** The words of a slug or a path, but for the shortest. Few, since each makes two tags. */
export function slugWords(text: string): string[] {
  const words = text.toLowerCase().match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
  return words.filter((word) => !/^\w\w?$/.test(word)).slice(-12);
}

/** How its words start and end. Slugs that are alike share a key, as a typo spoils only one end. */
export function slugKeys(text: string): string[] {
  return slugWords(text).flatMap((word) => [`${word.slice(0, 2)}-`, `-${word.slice(-2)}`]);
}
