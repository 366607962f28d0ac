// A limit as a sentence, put together from its parts. The server reads sentences, and gives their parts back.

/** @returns {SentenceParts} */
export const noParts = () => ({ groups: [], total: "", amount: "at most", least: "1", most: "1", orNone: false, tests: [] });

/** A value as a sentence must have it. @param {string} value */
export const quoted = (value) =>
  /^(\p{L}[\p{L}\p{N}_]*|\d+(\.\d+)?)$/u.test(value) && !/^(and|or|where|total|at|exactly|none|to|all)$/i.test(value)
    ? value
    : `"${value.replaceAll('"', '""')}"`;

/** What was typed for a value, out of its quotes. @param {string} term */
export const unquoted = (term) => (/^".*"$/s.test(term) ? term.slice(1, -1).replaceAll('""', '"') : term);

/** @param {SentenceParts} parts */
export function sentenceOf({ groups, total, amount, least, most, orNone, tests }) {
  const amounts = {
    "at most": `at most ${most}`,
    "at least": `at least ${least}`,
    exactly: `exactly ${least}`,
    range: `${least} to ${most}`,
    none: "none",
    all: "all",
  };
  const where = tests.map(({ column, sign, values }) => `${column} ${sign} ${values.filter(Boolean).join(" or ")}`);
  return [
    groups.length > 0 && `for each ${groups.join(" and ")},`,
    total && `total ${total}`,
    amounts[amount],
    orNone && "or none",
    where.length > 0 && `where ${where.join(" and ")}`,
  ]
    .filter(Boolean)
    .join(" ");
}

/** The sentence for a limit on names, which stored work may have among its edits. @param {Edit} edit */
export function sentenceOfEdit({ per, agents, items, min, max, orNone = false }) {
  const [column, names] = agents ? ["agent", agents] : ["item", items ?? []];
  return sentenceOf({
    ...noParts(),
    groups: per === "total" || !per ? [] : [per],
    amount: orNone ? "all" : max === undefined ? "at least" : "at most",
    least: String(min),
    most: String(max),
    orNone,
    tests: [{ column, sign: "=", values: names.map(quoted) }],
  });
}
