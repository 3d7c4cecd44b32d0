import { type ReactElement, useMemo, useState, useSyncExternalStore } from "react";
import { createRoot } from "react-dom/client";
import { textsFor } from "../../../addin/texts/index.ts";
import { messageOf } from "../../../addin/texts/refusal.ts";
import { bridgeTo } from "./bridge.ts";
import { Grid } from "./grid.tsx";
import { PracticeBook } from "./practice-book.ts";
import "./practice.css";

const WORDS = {
  en: {
    title: "Wardsheet practice page",
    note: "A stand-in for Excel. Your file stays in this browser.",
    open: "Open a workbook",
    save: "Save a copy",
    other: "日本語",
    sheets: "Sheets",
  },
  ja: {
    title: "Wardsheet 練習ページ",
    note: "Excelの代わりの画面です。ファイルはこのブラウザーの外に出ません。",
    open: "ブックを開く",
    save: "コピーを保存",
    other: "English",
    sheets: "シート",
  },
};
type Language = keyof typeof WORDS;

function save({ file, name }: PracticeBook): void {
  const href = URL.createObjectURL(new Blob([file.bytes() as Uint8Array<ArrayBuffer>]));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

function Page({ first }: { first: Language }): ReactElement {
  const [language, setLanguage] = useState(first);
  const [practice, setPractice] = useState(() => PracticeBook.sample(first));
  const [error, setError] = useState("");
  useSyncExternalStore(practice.subscribe, () => practice.version);
  // The pane starts afresh, with a new bridge, for each workbook and language.
  const paneKey = useMemo(() => {
    Object.assign(window, { excel: bridgeTo(practice, language === "ja" ? "ja-JP" : "en-US") });
    document.documentElement.lang = language;
    return performance.now();
  }, [practice, language]);
  const words = WORDS[language];
  const open = async ({ target }: { target: HTMLInputElement }): Promise<void> => {
    const file = target.files?.[0];
    try {
      if (file) setPractice(await PracticeBook.open(new Uint8Array(await file.arrayBuffer()), file.name));
      setError("");
    } catch (cause) {
      setError(messageOf(cause, textsFor(language)));
    }
    target.value = "";
  };
  return (
    <>
      <header>
        <h1>{words.title}</h1>
        <label className="button">
          {words.open}
          <input type="file" accept=".xlsx,.xlsm,.xls,.csv" onChange={open} />
        </label>
        <button type="button" className="button" onClick={() => save(practice)}>
          {words.save}
        </button>
        <button type="button" className="button" onClick={() => setLanguage(language === "ja" ? "en" : "ja")}>
          {words.other}
        </button>
        <span role="status" className={error ? "error" : undefined}>
          {error || words.note}
        </span>
      </header>
      <main>
        <Grid key={practice.active} practice={practice} />
      </main>
      <nav aria-label={words.sheets}>
        {practice.book.sheets
          .filter(({ hidden }) => !hidden)
          .map(({ name }) => (
            <button
              type="button"
              key={name}
              aria-current={name === practice.active}
              onClick={() => practice.activate(name)}
            >
              {name}
            </button>
          ))}
      </nav>
      <iframe key={paneKey} title="Wardsheet" src="/practice/pane.html" />
    </>
  );
}

createRoot(document.getElementById("root")!).render(<Page first={navigator.language.startsWith("ja") ? "ja" : "en"} />);
