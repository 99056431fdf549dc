import { expect, it } from "vitest";
import { parseClockSpan } from "./clock-times.js";

it.each([
  ["07:00-10:00", 7, 10],
  ["7-10", 7, 10],
  ["7am-10am", 7, 10],
  ["7 AM to 10 a.m.", 7, 10],
  ["0700–1030", 7, 10.5],
  ["730-1000", 7.5, 10],
  ["7h-10h30", 7, 10.5],
  ["7.30 - 10.00", 7.5, 10],
  ["7:00~10:00", 7, 10],
  ["4-7pm", 16, 19],
  ["11-2pm", 11, 14],
  ["9am-5", 9, 17],
  ["10-2am", 22, 26],
  ["12am-12pm", 0, 12],
  ["noon-midnight", 12, 24],
  ["22-2", 22, 26],
  ["22:00-26:00", 22, 26],
  ["10:00-02:00", 10, 26],
])("reads %s as the hours from %d to %d", (text, from, until) => {
  expect(parseClockSpan(text)).toEqual({ start: from * 3600, end: until * 3600 });
});

it.each(["9-5", "7", "7-10-12", "13pm-14pm", "7:60-9", "7.5-9", "-7", "morning"])(
  "refuses %s",
  (text) => {
    expect(parseClockSpan(text)).toBeUndefined();
  },
);
