import Ajv from "ajv/dist/2020.js";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { parse } from "yaml";
import * as z from "zod/mini";
import { styleFile } from "../../src/sheet/house-style.ts";
import { tariffFile } from "../../src/tariff/tariff.ts";
import { ROOT } from "../support/cli.js";
import { EXAMPLES } from "../support/examples.js";

const SCHEMAS = { tariff: tariffFile.schema, style: styleFile.schema };
const jsonSchema = (name) => z.toJSONSchema(SCHEMAS[name], { reused: "ref" });
const validator = (name) => new Ajv({ strict: false }).compile(jsonSchema(name));

// `npm test -- -u` writes the files anew.
test.each(Object.keys(SCHEMAS))(
  "the shipped %s.schema.json is made from the schema that checks the files",
  async (name) => {
    await expect(`${JSON.stringify(jsonSchema(name), undefined, 2)}\n`).toMatchFileSnapshot(
      join(ROOT, `docs/${name}.schema.json`),
    );
  },
);

test("an editor, whose YAML parser sees numbers, accepts every example and starter", () => {
  const starters = readdirSync(join(ROOT, "templates/starter")).map((file) => join(ROOT, "templates/starter", file));
  for (const name of Object.keys(SCHEMAS)) {
    const validate = validator(name);
    const examples = EXAMPLES.map(({ folder }) => join(folder, `${name}.yaml`)).filter(existsSync);
    for (const file of [...examples, ...(name === "tariff" ? starters : [])]) {
      validate(parse(readFileSync(file, "utf8")));
      expect(validate.errors, file).toBeNull();
    }
  }
});

test.each([
  { prices: { AP: { rund: 2 } } },
  { variables: { I: { windwo: "x-1" } } },
  { variables: { I: { role: "gas" } } },
])("an editor marks %j", (tariff) => {
  expect(validator("tariff")(tariff)).toBe(false);
});

test("an editor can explain a key", () => {
  expect(JSON.stringify(jsonSchema("tariff"))).toContain("A fixed gross price; the net price is derived.");
});
