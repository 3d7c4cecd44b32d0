export { tryWard } from "./trial.ts";
export { untidyWard } from "./ward.ts";
export { workbookOf } from "./workbook.ts";
