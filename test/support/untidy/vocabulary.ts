import { LANGUAGES, PRIVATE_MARKS } from "./languages.ts";
import { SHIFTS } from "./systems.ts";

const ROLES = {
  off: "off",
  request: "off",
  notYet: "off",
  leave: "leave",
  training: "duty",
  lent: "duty",
  sick: "absence",
};

export const languageOf = ({ language }) => LANGUAGES[language] ?? LANGUAGES.English;

export function drawNames(dice, style) {
  const { given, family, familyFirst } = languageOf(style);
  const space = style.language === "Korean" ? "" : " ";
  return dice.shuffled(
    given
      .split(" ")
      .flatMap((first) => family.split(" ").map((last) => (familyFirst ? [last, first] : [first, last]).join(space))),
  );
}

function entryFor(style, kind) {
  const { marks } = languageOf(style);
  const ofThree = style.system.startsWith("three") && { day: marks.firstOfThree, night: marks.lastOfThree }[kind];
  const [meaning, options] = (ofThree || marks[kind] || "Not yet here: - --").split(": ");
  return { meaning, options: options.split(" ") };
}

/**
 * The marks for the `kinds` of cell that the ward has, each as `{mark, kind, role, meaning, share}`. A kind's first mark
 * is its usual one, and any other takes its `share` of the cells.
 */
export function drawVocabulary(dice, style, kinds) {
  const entries = [];
  const unusedOf = (marks) =>
    marks.find((mark) => entries.every((entry) => entry.mark.toLowerCase() !== mark.toLowerCase()));
  const privateMarks = PRIVATE_MARKS[style.language];
  const add = (kind, { meaning, options }, more = {}) => {
    const mark = unusedOf([
      ...dice.shuffled(privateMarks?.slice(0, 9) ?? options),
      ...(privateMarks ?? PRIVATE_MARKS.letters),
    ]);
    entries.push({ mark, kind, role: SHIFTS[kind]?.role ?? ROLES[kind], meaning, ...more });
  };
  const hasRequestMark = style.blank === "off" || dice.chance(0.3);
  for (const kind of kinds) {
    if (kind === style.blank) add(kind, entryFor(style, kind), { mark: "" });
    else if (kind === "request" && !hasRequestMark) continue;
    else add(kind, entryFor(style, kind));
  }
  const usual = (kind) => entries.find((entry) => entry.kind === kind);
  for (const kind of style.twinMarks.filter(usual)) {
    const { mark, meaning } = usual(kind);
    if (!privateMarks && dice.chance(0.5)) usual(kind).mark = `${mark}1`;
    add(kind, { meaning, options: [`${mark}2`] }, { share: dice.pick([0.25, 0.4, 0.5]) });
  }
  if (style.rareMarks && usual("day")) add("day", entryFor(style, "half"), { share: 0.03, onlyIfSpare: true });
  if (style.rareMarks && usual("night") && dice.chance(0.5)) {
    const { mark, meaning } = usual("night");
    add("night", { meaning, options: [`${mark}*`, `${mark}+`] }, { share: 0.03 });
  }
  return entries;
}

export function markFor(dice, vocabulary, kind, isSpare) {
  const [usual, ...others] = vocabulary.filter((entry) => entry.kind === kind);
  if (!usual) return markFor(dice, vocabulary, "off", isSpare);
  return (others.find(({ share, onlyIfSpare }) => (isSpare || !onlyIfSpare) && dice.chance(share)) ?? usual).mark;
}
