import { strToU8, zipSync } from "fflate";
import { columnName } from "../address.ts";
import { LIST_ROWS, type Table } from "../port.ts";
import { RELATIONS } from "./parts.ts";
import { cellXml } from "./write-cells.ts";
import { escaped } from "./xml.ts";

const HEAD = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
const MAIN = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"';
const PACKAGE = "http://schemas.openxmlformats.org/package/2006";

export const PLAIN_STYLES =
  `${HEAD}<styleSheet ${MAIN}><fonts count="1"><font><sz val="11"/><name val="Calibri"/></font></fonts>` +
  '<fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>' +
  '<borders count="1"><border/></borders><cellStyleXfs count="1"><xf/></cellStyleXfs><cellXfs count="1"><xf xfId="0"/></cellXfs></styleSheet>';

export function tableXml(
  { rows, widths = [], lists = [] }: Pick<Table, "rows" | "widths" | "lists">,
  boldStyle?: number,
): string {
  const wrapped = (name: string, items: string[]): string =>
    items.length > 0 ? `<${name}>${items.join("")}</${name}>` : "";
  const columns = widths.map((width, k) => `<col min="${k + 1}" max="${k + 1}" width="${width}" customWidth="1"/>`);
  const lines = rows.map((values, row) => {
    const style = row < 2 ? boldStyle?.toString() : undefined;
    return `<row r="${row + 1}">${values.map((value, column) => (value === "" ? "" : cellXml({ row, column, value }, style))).join("")}</row>`;
  });
  const validations = lists.map(({ column, options }) => {
    const cells = `${columnName(column)}3:${columnName(column)}${LIST_ROWS}`;
    return `<dataValidation type="list" allowBlank="1" sqref="${cells}"><formula1>${escaped(`"${options.join(",").replaceAll('"', '""')}"`)}</formula1></dataValidation>`;
  });
  return `${HEAD}<worksheet ${MAIN}>${wrapped("cols", columns)}<sheetData>${lines.join("")}</sheetData>${wrapped("dataValidations", validations)}</worksheet>`;
}

/** A new workbook with one empty sheet. */
export function emptyXlsx(sheetName: string = "Sheet1"): Uint8Array {
  const relation = (type: string, target: string): string =>
    `${HEAD}<Relationships xmlns="${PACKAGE}/relationships"><Relationship Id="rId1" Type="${RELATIONS}/${type}" Target="${target}"/></Relationships>`;
  const override = (path: string, type: string): string =>
    `<Override PartName="/xl/${path}" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.${type}+xml"/>`;
  const files = {
    "[Content_Types].xml":
      `${HEAD}<Types xmlns="${PACKAGE}/content-types"><Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>` +
      `<Default Extension="xml" ContentType="application/xml"/>${override("workbook.xml", "sheet.main")}${override("worksheets/sheet1.xml", "worksheet")}</Types>`,
    "_rels/.rels": relation("officeDocument", "xl/workbook.xml"),
    "xl/_rels/workbook.xml.rels": relation("worksheet", "worksheets/sheet1.xml"),
    "xl/workbook.xml": `${HEAD}<workbook ${MAIN} xmlns:r="${RELATIONS}"><sheets><sheet name="${escaped(sheetName)}" sheetId="1" r:id="rId1"/></sheets></workbook>`,
    "xl/worksheets/sheet1.xml": tableXml({ rows: [] }),
  };
  return zipSync(Object.fromEntries(Object.entries(files).map(([path, xml]) => [path, strToU8(xml)])));
}
