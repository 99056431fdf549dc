import { isAmount, isClockCell, mostly, type Sheet, textOf, valuesIn } from "../sheet.js";

/** One line's timetable with its stations along the top, rewritten as the stops of its fullest train. */
export function timetableAsStops(sheet: Sheet): Sheet | undefined {
  const start = sheet.rows.findIndex(({ cells }) =>
    cells.some((cell) => isClockCell(textOf(cell))),
  );
  if (start < 1) return undefined;
  const [top, ...trains] = sheet.rows.slice(start - 1);
  const titles = Array.from(top.cells, textOf);
  const stations = [...titles.keys()].filter(
    (index) =>
      titles[index] !== "" &&
      !isAmount(titles[index]) &&
      mostly(valuesIn(trains, index), isClockCell),
  );
  // The first column may name the train, but not the station: that is a list of stops.
  const hasNames = [...titles.keys()].some((index) => {
    const values = valuesIn(trains, index);
    return mostly(values, (text) => !/\d/.test(text)) && new Set(values).size > 2;
  });
  if (stations.length < 3 || hasNames) return undefined;
  const calls = ({ cells }: (typeof trains)[number]): number =>
    stations.filter((index) => isClockCell(textOf(cells[index]))).length;
  const { number, cells } = trains.reduce((best, train) =>
    calls(train) > calls(best) ? train : best,
  );
  const stops = stations.map((index) => ({ number, cells: [titles[index], cells[index]] }));
  return { ...sheet, rows: [{ number: top.number, cells: ["station", "departure"] }, ...stops] };
}
