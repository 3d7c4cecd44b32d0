import { Refusal } from "../../texts/refusal.ts";
import { parseArea } from "../address.ts";
import type { Book, BookChange, Sheet, SheetChange, Table, Workbook } from "../port.ts";
import { type ConditionalFormat, conditionalFormats, highlightSplices, unhighlightSplices } from "./highlights.ts";
import { PLAIN_STYLES, tableXml } from "./new-parts.ts";
import { Parts, RELATIONS, type Relation } from "./parts.ts";
import { type BookContext, readCells } from "./read-cells.ts";
import { stringOf } from "./strings.ts";
import { boldStyle, highlightStyle, readStyles } from "./styles.ts";
import { calculateDays } from "./uncalculated.ts";
import { cellSplices } from "./write-cells.ts";
import { appending, child, children, type Element, escaped, isOn, placing, prefixed, removal, setting } from "./xml.ts";

const AFTER_CALC =
  "oleSize customWorkbookViews pivotCaches smartTagPr smartTagTypes webPublishing fileRecoveryPr webPublishObjects extLst";

interface Tab {
  name: string;
  element: Element;
  /** Its place among all tabs, charts included. */
  index: number;
  part: Relation;
}

/** An `.xlsx` or `.xlsm` file. Changes are patched into its own XML, and all else is kept as it is. */
export class XlsxFile implements Workbook {
  private readonly parts: Parts;
  private readonly main: string;
  private readonly strings: string[];
  /** By worksheet: as last read. A patch makes a new root. */
  private readonly sheets = new WeakMap<Element, Sheet>();

  constructor(bytes: Uint8Array) {
    this.parts = new Parts(bytes);
    const main = this.parts.relations("").find(({ type }) => type === "officeDocument")?.path;
    if (!main?.endsWith(".xml") || this.parts.document(main).root.name !== "workbook")
      throw new Refusal((t) => t.otherFormat);
    this.main = main;
    if (this.tabs().length === 0) throw new Refusal((t) => t.damagedFile(main));
    const strings = this.pathOf("sharedStrings");
    this.strings =
      strings && this.parts.has(strings) ? children(this.parts.document(strings).root, "si").map(stringOf) : [];
  }

  async read(): Promise<Book> {
    return this.book();
  }

  async write(change: BookChange): Promise<void> {
    this.apply(change);
  }

  book(): Book {
    const { root } = this.parts.document(this.main);
    const context = {
      strings: this.strings,
      styles: readStyles(this.parts, this.pathOf("styles"), this.pathOf("theme")),
      dayOffset: isOn(child(root, "workbookPr")?.attributes.date1904) ? 1462 : 0,
    };
    const tabs = this.tabs();
    const activeTab = Number(child(child(root, "bookViews"), "workbookView")?.attributes.activeTab ?? 0);
    return {
      sheets: tabs.map((tab) => this.sheetOf(tab, context)),
      active: (tabs.find(({ index }) => index === activeTab) ?? tabs[0])?.name ?? "",
      structureLocked: isOn(child(root, "workbookProtection")?.attributes.lockStructure),
    };
  }

  apply({ add = [], edit = [], remove = [] }: BookChange): void {
    for (const table of add) this.addSheet(table);
    for (const change of edit) this.editSheet(change);
    for (const name of remove) this.removeSheet(this.tab(name));
  }

  conditionalFormats(sheet: string): ConditionalFormat[] {
    const styles = this.pathOf("styles");
    return conditionalFormats(
      this.parts.document(this.tab(sheet).part.path).root,
      styles ? this.parts.document(styles).root : undefined,
    );
  }

  bytes(): Uint8Array {
    return this.parts.zipped();
  }

  private pathOf(type: string): string | undefined {
    return this.parts.relations(this.main).find((relation) => relation.type === type)?.path;
  }

  private stylesPath(): string {
    return this.pathOf("styles") ?? this.parts.add(this.main, "styles", PLAIN_STYLES).path;
  }

  private tabs(): Tab[] {
    const relations = this.parts.relations(this.main);
    return children(child(this.parts.document(this.main).root, "sheets"), "sheet").flatMap((element, index) => {
      const id = Object.entries(element.attributes).find(([name]) => name.endsWith(":id"))?.[1];
      const part = relations.find((relation) => relation.id === id && relation.type === "worksheet");
      return part ? [{ name: element.attributes.name ?? "", element, index, part }] : [];
    });
  }

  private tab(name: string): Tab {
    const tab = this.tabs().find((one) => one.name === name);
    if (!tab)
      throw new Refusal((t) =>
        t.noSuchSheet(
          name,
          this.tabs().map((one) => one.name),
        ),
      );
    return tab;
  }

  private sheetOf({ name, element, part }: Tab, context: BookContext): Sheet {
    const { root } = this.parts.document(part.path);
    if (!child(root, "sheetData")) throw new Refusal((t) => t.damagedFile(part.path));
    if (!this.sheets.has(root)) {
      const rows = readCells(root, context);
      calculateDays(rows);
      this.sheets.set(root, {
        name,
        rows,
        hidden: (element.attributes.state ?? "visible") !== "visible",
        protected: isOn(child(root, "sheetProtection")?.attributes.sheet),
        merges: children(child(root, "mergeCells"), "mergeCell").flatMap(
          ({ attributes }) => parseArea(attributes.ref ?? "") ?? [],
        ),
      });
    }
    return this.sheets.get(root)!;
  }

  private addSheet(table: Table): void {
    const { id } = this.parts.add(
      this.main,
      "worksheet",
      tableXml(table, table.hidden ? undefined : boldStyle(this.parts, this.stylesPath())),
    );
    this.parts.patch(this.main, ({ xml, root }) => {
      const list = child(root, "sheets")!;
      const sheetId = 1 + Math.max(0, ...list.children.map(({ attributes }) => Number(attributes.sheetId) || 0));
      const link = `${root.attributes["xmlns:r"] ? "" : ` xmlns:r="${RELATIONS}"`} r:id="${id}"`;
      return [
        appending(
          xml,
          list,
          prefixed(
            root,
            `<sheet name="${escaped(table.name)}" sheetId="${sheetId}"${table.hidden ? ' state="veryHidden"' : ""}${link}/>`,
          ),
        ),
      ];
    });
  }

  private editSheet({ sheet, cells = [], unhighlight, highlight = [] }: SheetChange): void {
    const { path } = this.tab(sheet).part;
    if (cells.length > 0) {
      const sharedIndex = new Map(this.strings.map((text, index): [string, number] => [text, index]).reverse());
      this.parts.patch(path, (document) => cellSplices(document, cells, sharedIndex));
      // The stored results of the sheet's totals are now stale.
      this.parts.patch(this.main, ({ xml, root }) => {
        const calc = child(root, "calcPr");
        return [
          calc
            ? setting(xml, calc, "fullCalcOnLoad", 1)
            : placing(xml, root, AFTER_CALC, prefixed(root, '<calcPr fullCalcOnLoad="1"/>')),
        ];
      });
    }
    if (unhighlight) this.parts.patch(path, (document) => unhighlightSplices(document, unhighlight));
    for (const one of highlight.filter(({ places }) => places.length > 0)) {
      const style = highlightStyle(this.parts, this.stylesPath(), one.kind);
      this.parts.patch(path, (document) => highlightSplices(document, one, style));
    }
  }

  /** Names and views refer to sheets by position, so those that come later move up. */
  private removeSheet({ element, index, part }: Tab): void {
    this.parts.patch(this.main, ({ xml, root }) => {
      const renumber = (of: Element, name: string): ReturnType<typeof setting>[] =>
        Number(of.attributes[name]) >= index
          ? [setting(xml, of, name, Math.max(0, Number(of.attributes[name]) - 1))]
          : [];
      const names = child(root, "definedNames");
      const isIts = ({ attributes }: Element): boolean => Number(attributes.localSheetId) === index;
      return [
        removal(element),
        ...(names?.children.every(isIts)
          ? [removal(names)]
          : children(names, "definedName").flatMap((name) =>
              isIts(name) ? [removal(name)] : renumber(name, "localSheetId"),
            )),
        ...children(child(root, "bookViews"), "workbookView").flatMap((view) => [
          ...renumber(view, "activeTab"),
          ...renumber(view, "firstSheet"),
        ]),
      ];
    });
    this.parts.remove(this.main, part);
  }
}
