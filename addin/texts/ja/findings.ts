import type { Texts } from "../index.ts";

const of = (who: string | undefined): string => (who ? `（${who}）` : "");

export const findings: Texts["findings"] = {
  classes: { work: "勤務", off: "休み", day: "日勤帯", evening: "準夜帯", night: "夜勤帯" },
  andMore: (marks, more) => `${marks}ほか${more}種類`,
  line: (place, detail) => (place.length > 0 ? `${place.join(" ")}：${detail}` : detail),
  atLeast: (limit) => `下限は${limit}`,
  atMost: (limit) => `上限は${limit}`,
  cover: (shifts, who, found, limit) => `${shifts}${of(who)}が${found}人です。${limit}人です。`,
  skill: (shifts, found, least) => `${shifts}の平均スキルが${found}です。${least}以上が必要です。`,
  mentor: (shifts, mentors) => `${shifts}に${mentors || "ほかの人"}がいません。`,
  count: (shifts, found, limit) => `${shifts}が${found}回です。${limit}回です。`,
  hours: (found, limit) => `${Math.round(found * 10) / 10}時間です。${limit}時間です。`,
  weekends: (found, limit) => `週末の勤務が${found}回です。${limit}回です。`,
  freeWeekends: (found, limit) => `土日の連休が${found}回です。${limit}回です。`,
  weekendsAmong: (found, among, limit) =>
    found === among
      ? `${found}週続けて週末の勤務があります。`
      : `${among}週のうち${found}回が週末の勤務です。${limit}回です。`,
  splitWeekend: (worked) => `土日の片方だけの勤務です（${worked}）。`,
  fridayNight: (worked) => `土日休みの前の金曜が夜勤です（${worked}）。`,
  periodCount: (shifts, found, from, to, limit) => `${from}～${to}の${shifts}が${found}回です。${limit}回です。`,
  periodHours: (found, from, to, limit) => `${from}～${to}で${Math.round(found * 10) / 10}時間です。${limit}時間です。`,
  routine: (shifts, has) => `${shifts}の日ですが、${has}です。`,
  together: (who, shifts) => `${who || "全員"}の勤務が${shifts}に分かれています。`,
  run: (shifts, found, limit) => `${shifts}が${found}日連続です。${limit}日です。`,
  pattern: (worked) => `${worked} は避ける並びです。`,
  asked: (shifts, has) => `希望は${shifts}ですが、${has}です。`,
  avoided: (has) => `入れないはずの${has}が入っています。`,
  rest: (worked, found, least) => `${worked} の間隔が${Math.max(0, found)}時間です。${least}時間が必要です。`,
  window: (found, since, most) => `${since}から${found}時間です。上限は${most}時間です。`,
  nightHours: (found, most) => `月平均夜勤時間が${found}時間です。上限は${most}時間です。`,
  undecided: (cells) => `未定のセルが${cells}個あります。`,
  undecidedAt: (name, days, cells) => `${name} ${days.join("～")}（${cells}）`,
  employed: "在籍していない日です。",
  fair: (shifts, found) => `${shifts}が${found}回で、ほかの人より多めです。`,
  misplaced: "固定のセルが違うか、手入力のみの勤務が入っています。",
  capsTooLow: (shifts, who, needed, possible) =>
    `${shifts}${of(who)}は月に${needed}回必要ですが、回数の上限と入力済みのセルでは${possible}回までです。上限を合計${needed - possible}回増やすか、必要人数を減らしてください。`,
  tooFewFree: (shifts, who, needed, possible) =>
    `${shifts}${of(who)}は${needed}人必要ですが、入力済みのセルを除くと${possible}人です。${needed - possible}人に日を変えてもらうか、必要人数を減らしてください。`,
};
