import { join } from "node:path";
import { startPractice } from "../support/practice-page.ts";
import { fixture } from "../support/wards.ts";

/** Takes the docs' screenshots afresh, into the folder given. */
export async function screenshots({ cases: folder }) {
  const practice = await startPractice();
  for (const [language, locale, file, words] of [
    [
      "en",
      "en-GB",
      "twelve-hour-en.xlsx",
      {
        past: "Mar",
        next: "Apr",
        fill: "Fill month",
        filled: "The month is filled.",
        cover: "Cover absence",
        undo: "Undo cover",
      },
    ],
    [
      "ja",
      "ja-JP",
      "three-shift-ja.xlsx",
      {
        past: "4月",
        next: "5月",
        fill: "勤務表を作成",
        filled: "勤務表を作成しました。",
        cover: "欠勤を調整",
        undo: "調整を元に戻す",
      },
    ],
  ]) {
    const { page, open, tab, click, see, cell } = await practice.visit({
      locale,
      viewport: { width: 1440, height: 760 },
    });
    const shoot = (name) => page.screenshot({ path: join(folder, `${name}-${language}.png`), animations: "disabled" });
    await open(file, fixture(`sheets/${file}`));
    await tab(words.next);
    await page.waitForTimeout(1000);
    await shoot("ward");
    await tab(words.past);
    await page.waitForTimeout(1000);
    await cell(language === "ja" ? "P6" : "M7").click();
    await click(words.cover);
    await see(words.undo);
    await page.waitForTimeout(800);
    await shoot("cover");
    await click(words.undo);
    await page.waitForTimeout(1500);
    await tab(words.next);
    await page.waitForTimeout(1000);
    await click(words.fill);
    await see(words.filled);
    await shoot("fill");
  }
  await practice.close();
}
