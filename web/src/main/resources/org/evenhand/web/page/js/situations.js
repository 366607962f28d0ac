// The situations to start from. Each suggests rules for the file as it was read, and leaves alone those that it gives.

/** @param {number[]} numbers */
const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);
/** @param {Reading} source */
export const givesCopies = (source) =>
  source.copies.some((copies) => copies !== 1) || source.attributes.some(({ use }) => use === "copies");
/** @param {Reading} source */
const givesLoads = (source) => source.maxItems.some((most) => most !== null);

/**
 * Enough copies of every item for each agent to get so many, unless the file has its own numbers.
 * @param {number} each @param {Reading} source
 */
function roomFor(each, source) {
  const copies = Math.ceil((each * source.agents.length) / source.items.length);
  return givesCopies(source) ? null : Math.min(copies, source.agents.length);
}

const GENERAL_WORDS = {
  agent: "person",
  agents: "people",
  item: "item",
  items: "items",
  copy: "copy",
  holding: "person",
  copies: "Copies of each item",
  leftovers: "Some items may go to nobody",
};

/** @type {Situation[]} */
export const SITUATIONS = [
  {
    key: "places",
    title: "One place each",
    about: "Projects, placements, tutorial groups or rooms.",
    words: {
      item: "option",
      items: "options",
      copy: "place",
      copies: "Places in each option",
      leftovers: "Places may stay empty",
    },
    rules: (source) => ({ copies: roomFor(1, source), "max-items": 1, leftovers: true }),
  },
  {
    key: "reviews",
    title: "Reviews",
    about: "Every paper or proposal gets several reviewers.",
    words: {
      agent: "reviewer",
      agents: "reviewers",
      item: "paper",
      items: "papers",
      copy: "review",
      holding: "review",
      copies: "Reviews of each paper",
      leftovers: "A paper may get fewer reviews",
    },
    rules(source) {
      const copies = givesCopies(source) ? null : Math.min(3, source.agents.length);
      const reviews = copies === null ? sum(source.copies) : copies * source.items.length;
      const most = Math.ceil(reviews / source.agents.length) + 1;
      return { copies, "max-items": givesLoads(source) ? null : most };
    },
  },
  {
    key: "courses",
    title: "Courses or workshops",
    about: "Everyone takes a few, and seats are limited.",
    words: {
      item: "course",
      items: "courses",
      copy: "seat",
      copies: "Seats in each course",
      leftovers: "Seats may stay empty",
    },
    rules(source) {
      const each = Math.max(1, Math.min(3, Math.floor(source.items.length / 2)));
      return { copies: roomFor(each, source), "max-items": givesLoads(source) ? null : each, leftovers: true };
    },
  },
  {
    key: "shifts",
    title: "Shifts",
    about: "Every shift is covered by people who offered to take it.",
    words: {
      item: "shift",
      items: "shifts",
      copy: "place",
      holding: "turn",
      copies: "People needed on each shift",
      leftovers: "A shift may stay short of people",
    },
    rules: (source) => ({
      copies: roomFor(1, source),
      unranked: "forbidden",
      "forbid-zero": source.hasScores || null,
      "forbid-grade": source.scale.slice(1).at(-1) ?? null,
    }),
  },
  {
    key: "things",
    title: "Dividing things",
    about: "An estate or a household: each thing goes to someone.",
    words: {
      item: "thing",
      items: "things",
      copies: "How many there are of each",
      leftovers: "Things may be left over",
    },
    rules: () => ({}),
  },
  {
    key: "chores",
    title: "Chores",
    about: "Jobs that must be done, where fewer is better.",
    words: {
      item: "chore",
      items: "chores",
      copy: "turn",
      holding: "turn",
      copies: "People needed for each chore",
      leftovers: "A chore may stay undone",
    },
    rules: () => ({ chores: true }),
  },
];

/** @param {string | null} key */
const find = (key) => SITUATIONS.find((situation) => situation.key === key);

/** @param {string | null} key @param {Reading} source */
export const rulesOf = (key, source) => find(key)?.rules(source) ?? {};

/**
 * What a situation calls its agents and items, and how it words two of the rules.
 * @param {string | null} key
 */
export const wordsOf = (key) => ({ ...GENERAL_WORDS, ...find(key)?.words });

/**
 * The labels of the controls for the rules, by the instance's keys. A reason names a rule by its label.
 * @param {string | null} key
 */
export function labelsOf(key) {
  const { agent, item, items, copies } = wordsOf(key);
  return {
    copies,
    minItems: `Fewest ${items} for one ${agent}`,
    maxItems: `Most ${items} for one ${agent}`,
    unranked: `Nobody gets any ${item} that they did not list`,
  };
}
