// Each was searched for, to show one chapter's point. tests/web/chapters.test.ts holds them to it.

export const threeCouples = `Men
Abe: Ivy Joy Kim
Ben: Kim Joy Ivy
Cal: Joy Ivy Kim

Women
Ivy: Cal Ben Abe
Joy: Abe Ben Cal
Kim: Cal Ben Abe`;

export const twoSizes = `Students
Ana: Robotics Vision
Bo: Robotics

Projects
Robotics: (Ana Bo)
Vision: Ana`;

/** Only the moves of least f get to a stable marriage in two. */
export const downhill = `Men
Abe: Kim Ivy Joy
Ben: Kim Ivy Joy
Cal: Joy Kim

Women
Ivy: Ben Abe
Joy: Ben Cal Abe
Kim: Ben Abe Cal`;

/** Twice the move of least f is dominated, and is undone by the next. */
export const temptation = `Men
Abe: Kim Ivy Joy
Ben: Kim Ivy Joy
Cal: Joy Kim

Women
Ivy: Ben Abe
Joy: Ben Cal Abe
Kim: Cal Abe Ben`;

/** LTI's greedy moves go round, with never a draw between equals to let it out. */
const loop = `Men
Abe: Joy
Ben: Kim Joy
Cal: Kim Joy Mia Liv
Dan: Joy Liv Kim
Eli: Mia Joy Ivy Kim Liv

Women
Ivy: Eli
Joy: Ben Eli Abe Cal Dan
Kim: Eli Dan Ben Cal
Liv: Cal Eli Dan
Mia: Cal Eli`;

/** The same for the moves of `rank1+rank2`. */
const fondLoop = `Men
Abe: Joy Ivy Liv
Ben: Liv Joy Ivy
Cal: Kim Liv Joy
Dan: Kim Ivy

Women
Ivy: Ben Dan Abe
Joy: Ben Cal Abe
Kim: Dan Cal
Liv: Abe Ben Cal`;

/** Starts from which a rule goes round. No small board was found that traps both of these. */
export const traps = [
  { example: loop, start: [0, 3, 0, 4, 5] },
  { example: fondLoop, start: [4, 2, 0, 3] },
] as const;

export const twoTies = `Students
Ana: Geo Law Math
Bo: Geo Film Math
Cy: (Film Geo)
Dee: Film Law

Projects
Film: Bo Cy Dee
Geo: Cy Bo Ana
Law: (Dee Ana)
Math: Ana Bo`;
