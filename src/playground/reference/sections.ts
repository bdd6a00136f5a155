export interface Section {
  /** As GitHub spells the heading's anchor, so that links work both there and in the page. */
  id: string;
  title: string;
  /** 1 to 3, for `#` to `###`. */
  depth: number;
  /** Markdown, without the heading. */
  body: string;
}

/** No line of a model starts with `#`, so each such line is a heading. */
export function splitSections(markdown: string): Section[] {
  return markdown.split(/^(?=#{1,3} )/m).map((part) => {
    const [heading, hashes, title] = /^(#+) (.*)/.exec(part) ?? ['', '#', ''];
    const id = title
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-');
    return { id, title, depth: hashes.length, body: part.slice(heading.length) };
  });
}

export function searchSections(sections: Section[], query: string): Section[] {
  const words = query.toLowerCase().split(/\s+/);
  return sections.filter(({ title, body }) => words.every((word) => `${title} ${body}`.toLowerCase().includes(word)));
}
