import { range } from "../../shared/lists.ts";
import { Random } from "../../shared/random.ts";
import { datesFrom, weekdayOf } from "../../shared/ward/calendar.ts";
import type { Texts } from "../texts/index.ts";
import type { Table } from "../workbook/port.ts";

/** A finished April for two teams of nine: day, evening, night, training and off. */
const APRIL = [
  "--DDE--DDDDE--DDNN--EEE--DENN-",
  "EN--DD--DD--DDDDD--DDDNN---EEE",
  "N---DENN--DDDDD--DEE--DDEE--DD",
  "-DDD--DENN--EE--DEN-DDE--DDDDD",
  "-DEEE--DDENN--NN--DDDDD--DDD--",
  "DEEE-DDDE--DNN---DDNN---DDD--D",
  "DD--NN--DDE--DDDE--DDE-DEEN--E",
  "DD--DDEEE--DDT--DEE--DDENN---N",
  "DDNN--DDD--DDEEE--DEEN--DDDD--",
  "DDEE--DDDE--DDEE--DDD---DNN--N",
  "-DDDNN--EEE--DDDE--DDNN---DDDD",
  "DENN--DDD--DE--DDDD--DEEN--EE-",
  "-DDDDD--NN--DDDD--EEN--DDEEE--",
  "E---DDD--DDENN--EENN--DDDDD--D",
  "--DDEEE--DNN-ENN--DD--DDE--DDD",
  "DE--DDDD--DD--EENN--DDDN---DEE",
  "N---DEEE--DDDDD--DDDEE---DENN-",
  "EN--DDNN--EEE--DDD--TDDE--DDDD",
];
const SKILLS = [4, 3, 3, 2, 2, 2, 1, 1, 1];

const WORDING = {
  en: {
    tabs: ["April", "May"],
    title: (tab: string): string => `Sample ward, ${tab} 2027 (all names are invented)`,
    headings: ["Name", "Team", "Skill"],
    weekdays: ["Su", "Mo", "Tu", "We", "Th", "Fr", "Sa"],
    marks: { D: "D", E: "E", N: "N", T: "SD", "-": "OFF" },
    legend: "D: day 07:00-15:00   E: evening 15:00-23:00   N: night 23:00-07:00   SD: study day   AL: annual leave",
    names:
      "Ada Larch,Bo Fennel,Cleo Marsh,Dev Sorrel,Edie Quill,Fay Rowan,Gus Tansy,Hana Birch,Ivo Sedge,Jo Alder,Kit Bramble,Lena Moss,Mo Teasel,Nia Hazel,Oli Vetch,Pia Clover,Raj Yarrow,Sue Aspen",
  },
  ja: {
    tabs: ["4月", "5月"],
    title: (tab: string): string => `2027年${tab}　見本病棟　勤務表（氏名はすべて架空です）`,
    headings: ["氏名", "チーム", "スキル"],
    weekdays: [..."日月火水木金土"],
    marks: { D: "日", E: "準", N: "深", T: "研", "-": "休" },
    legend: "日：日勤 07:00-15:00　準：準夜勤 15:00-23:00　深：深夜勤 23:00-07:00　研：研修　有：有給休暇",
    names:
      "桜庭 花,梅沢 光,桃井 葉,菊池 空,藤代 海,萩野 月,椿原 星,柏木 雪,楓谷 風,松風 虹,竹林 泉,杉森 波,柳瀬 鈴,桐島 糸,榎本 朝,樫村 夕,栗栖 春,桑名 秋",
  },
};

/** Two sheets: a finished month, and the next one with only its requests. */
export function sampleWard({ language }: Pick<Texts, "language">): Table[] {
  const { tabs, title, headings, weekdays, marks, legend, names } = language === "ja" ? WORDING.ja : WORDING.en;
  const random = new Random(5);
  const may = APRIL.map(() => {
    const asked = [3 + random.below(13), 16 + random.below(15)];
    return range(31)
      .map((day) => (asked.includes(day) ? "-" : " "))
      .join("");
  });
  return [APRIL, may].map((rows, month) => {
    const dates = datesFrom(`2027-0${4 + month}-01`, rows[0]!.length);
    const people = names
      .split(",")
      .map((name, k) => [
        name,
        k < SKILLS.length ? "A" : "B",
        SKILLS[k % SKILLS.length]!,
        ...[...rows[k]!].map((code) => marks[code as keyof typeof marks] ?? ""),
      ]);
    return {
      name: tabs[month]!,
      widths: [14, 6, 6, ...dates.map(() => 4)],
      rows: [
        [title(tabs[month]!)],
        [...headings, ...dates.map((_, day) => day + 1)],
        ["", "", "", ...dates.map((date) => weekdays[weekdayOf(date)]!)],
        ...people,
        [],
        [legend],
      ],
    };
  });
}
