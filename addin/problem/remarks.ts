import { runsOf } from "../../shared/lists.ts";
import { findOwnSheet } from "../records/own-sheets.ts";
import { unusedCells } from "../records/read-rules.ts";
import type { Texts } from "../texts/index.ts";
import { type Area, addressOf, areaAddress, areaAround } from "../workbook/address.ts";
import { undecidedIn } from "./rule-month.ts";
import type { WardMonth } from "./ward-month.ts";

/** Something that a check has to say which is no breach, with the cells that it is about. */
export interface Remark {
  text: string;
  sheet: string;
  area: Area;
}

export interface Undecided extends Remark {
  nurse: string;
  dates: string[];
}

/** The cells of the Rules sheet that have no effect. */
export function warningsOn({ book, setup }: WardMonth, texts: Texts): Remark[] {
  const sheet = findOwnSheet(book, "rules");
  if (!sheet) return [];
  return unusedCells(sheet, setup).map(({ place, say }) => ({
    text: say(texts, `${sheet.name}!${addressOf(place)}`),
    sheet: sheet.name,
    area: areaAround([place]),
  }));
}

/** Each unbroken stretch of one person's cells that are not decided yet. */
export function undecidedStretches(ward: WardMonth, texts: Texts): Undecided[] {
  const open = undecidedIn(ward);
  return ward.people.flatMap(({ name }, person) =>
    runsOf(open[person] ?? [], Boolean).map(({ start, length }) => {
      const dates = ward.dates.slice(start, start + length);
      const places = ward.cells[person]?.slice(start, start + length).flatMap(({ source }) => source.place ?? []) ?? [];
      const area = places.length > 0 ? areaAround(places) : ward.layout.grid;
      const days = dates.filter((_, day) => day === 0 || day === length - 1).map(texts.date);
      return {
        nurse: name,
        dates,
        sheet: ward.layout.sheet,
        area,
        text: texts.findings.undecidedAt(name, days, areaAddress(area)),
      };
    }),
  );
}
