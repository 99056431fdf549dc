import fc from "fast-check";
import { expect, test } from "vitest";
import { parseJson } from "./parse.js";

test.each([
  ['{\n "a": [1,\n 2,]\n}', "line 3, column 4: not valid JSON: remove the comma before ]"],
  ['{\r\n "a": 1\r\n "b": 2\r\n}', 'line 3, column 2: not valid JSON: unexpected "\\"b\\": 2"'],
  ['{\n "a": NaN\n}', 'line 2, column 7: not valid JSON: unexpected "NaN"'],
  ['{\n // note\n "a": 1}', "line 2, column 2: not valid JSON: comments are not allowed"],
  ['{\n "a": “x”}', "line 2, column 7: not valid JSON: text needs straight double quotes"],
  ['{\n "a": [1, 2', "line 2, column 12: not valid JSON: the file ends too early"],
  ['{"a": 1}\n{"a": 2}', "line 2, column 1"],
])("a syntax error in %j names its line and cause", (text, message) => {
  expect(() => parseJson(text, "x.json")).toThrow(`x.json, ${message}`);
});

test.each([
  ['{"a": [{"b": 1,\n "b" : 2}]}', 'line 2, column 2: "b" again'],
  ['{"a": {"a": 1}, "\\u0061": ":\\":"}', '"a" again'],
  ['{"__proto__": 1, "__proto__": 2}', '"__proto__" again'],
])("a key given twice in %j is refused", (text, message) => {
  expect(() => parseJson(text, "x.json")).toThrow(message);
});

test("JSON with colons, quotes and braces in its strings parses as JSON.parse does", () => {
  const text = fc.string({ unit: fc.constantFrom(...'":{}\\ a') });
  const value = fc.array(fc.dictionary(text, fc.oneof(text, fc.dictionary(text, text))));
  fc.assert(
    fc.property(value, (rows) => {
      const json = JSON.stringify(rows, null, 1);
      expect(parseJson(json, "x.json")).toEqual(JSON.parse(json));
    }),
    { seed: 1 },
  );
});
