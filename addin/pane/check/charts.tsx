import type { ReactElement } from "react";
import { countOf } from "../../../shared/lists.ts";
import { isWeekend } from "../../../shared/ward/calendar.ts";
import type { WardMonth } from "../../problem/ward-month.ts";
import { isWork } from "../../ward/marks.ts";
import { usePane } from "../session/context.ts";

/** Nights, weekend days and days off for each person. */
export function Charts({ ward }: { ward: WardMonth }): ReactElement {
  const { charts } = usePane().say;
  const roles = ward.cells.map((row) => row.map(({ shift }) => ward.setup.shifts.find(({ id }) => id === shift)?.role));
  const columns = [
    { title: charts.nights, counts: roles.map((row) => countOf(row, (role) => role === "night")) },
    {
      title: charts.weekends,
      counts: roles.map((row) => countOf(row, (role, day) => role && isWork(role) && isWeekend(ward.dates[day]!))),
    },
    { title: charts.off, counts: roles.map((row) => countOf(row, (role) => role === "off")) },
  ];
  return <BarTable heading={charts.name} names={ward.people.map(({ name }) => name)} columns={columns} />;
}

/** A table of figures, each with a small bar. */
export function BarTable({
  heading,
  names,
  columns,
}: {
  heading: string;
  names: readonly string[];
  columns: readonly { title: string; counts: readonly number[] }[];
}): ReactElement {
  return (
    <table className="charts">
      <thead>
        <tr>
          <th scope="col">{heading}</th>
          {columns.map(({ title }) => (
            <th key={title} scope="col">
              {title}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {names.map((name, person) => (
          <tr key={name}>
            <th scope="row">{name}</th>
            {columns.map(({ title, counts }) => (
              <td key={title}>
                <span className="figure">{counts[person]}</span>
                <span className="bar" style={{ width: `${(50 * counts[person]!) / Math.max(1, ...counts)}%` }} />
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
