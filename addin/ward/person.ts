export interface StaffRow {
  name: string;
  groups: string[];
  skill?: number | undefined;
  from?: string | undefined;
  until?: string | undefined;
}
