// What a form writes around each name in its headings.

const longest = 2000;

/** The ways that a heading can hold a name: "Rank them [Kiln]", "Rank them - Kiln", "Kiln - Rank". */
export function framesOf(heading: string): { question: string; name: string; around: string[] }[] {
  const [, question, name] = /^(.*)\[([^[\]]+)\]$/s.exec(heading.slice(-longest)) ?? [];
  if (name) return [{ question: `${question}[`, name, around: ["[", "]"] }];
  const marks = [
    ...heading
      .slice(0, longest)
      .matchAll(/ - |: | ?-> ?|(?<=^(?:rank|rate|score)(?: of| for)?)[ _](?!of |for )/gi),
  ];
  return [...new Set([...marks.slice(-1), ...marks.slice(0, 1)])].flatMap(({ 0: mark, index }) => {
    const [head, tail] = [heading.slice(0, index), heading.slice(index + mark.length)];
    return [
      { question: head + mark, name: tail, around: [head + mark, ""] },
      { question: mark + tail, name: head, around: ["", mark + tail] },
    ];
  });
}

/** The words of a heading, and each mark between them. */
export function piecesOf(heading: string): string[] {
  return heading.length > longest ? [heading] : (heading.match(/[\p{L}\p{M}\d]+|./gsu) ?? []);
}

/** What these headings share at their start and at their end, where no mark sets the name off. */
export function sharedFrame(headings: readonly string[]): string[] {
  const shared = ([first = [], ...rest]: string[][]): string[] => {
    const end = first.findIndex((piece, at) => rest.some((other) => other[at] !== piece));
    return first.slice(0, Math.max(0, end));
  };
  const pieces = headings.map(piecesOf);
  const [before, after] = [shared(pieces), shared(pieces.map((each) => each.toReversed()))];
  return [before.join(""), after.reverse().join("")];
}

/** "Kiln" of "Rank them [Kiln]", if brackets stand around the name. */
export function nameAcross(
  heading: string,
  [before = "", after = ""]: readonly string[] = [],
): string {
  const start = before ? heading.lastIndexOf(before) : 0;
  const fits = start >= 0 && heading.endsWith(after);
  return fits
    ? heading.slice(start + before.length, heading.length - after.length).trim()
    : heading;
}
