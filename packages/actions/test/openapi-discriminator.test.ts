import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { loadContract } from "../src/openapi/load.ts";
import { contractWith, documentWith, ref } from "./openapi-support.ts";
import { folderWith, hostFor } from "./support.ts";

const by = (mapping) => `discriminator: {propertyName: kind${mapping ? `, mapping: {${mapping}}` : ""}}`;
const BOTH = `[${ref("Cat")}, ${ref("Dog")}]`;
const PETS = ["Cat: {type: object, required: [lives]}", "Dog: {type: object, required: [bark]}"];
const CHILDREN = [
  `Cat: {allOf: [${ref("Pet")}, {required: [lives], properties: {friend: ${ref("Cat")}}}]}`,
  `Dog: {allOf: [${ref("Pet")}, {required: [bark]}]}`,
];
const cat = (kind, more) => ({ kind, lives: 9, ...more });
const dog = (kind) => ({ kind, bark: 1 });

async function expectVerdicts(schema, options, good, bad) {
  const { passes, warnings } = await contractWith(schema, options);
  expect({ refused: good.filter((body) => !passes(body)), allowed: bad.filter(passes), warnings }).toEqual({
    refused: [],
    allowed: [],
    warnings: [],
  });
}

describe.each(["3.0.3", "3.1.0"])("in %s", (version) => {
  test.each(["oneOf", "anyOf"])("the branch of %s that is named is the one checked", async (union) => {
    const good = [cat("Cat"), dog("Dog"), cat("Cat", { bark: 1 }), { lives: 9 }];
    const bad = [dog("Cat"), cat("Bird"), cat("constructor"), cat(null), {}, "Cat"];
    await expectVerdicts(`{${union}: ${BOTH}, ${by()}}`, { version, components: PETS }, good, bad);
  });

  test("a mapping has names or references, and comes before the schemas' own names", async () => {
    const schema = `{oneOf: ${BOTH}, ${by('c: Cat, 1: "#/components/schemas/Dog", Dog: Cat')}}`;
    const good = [cat("c"), dog(1), dog("1"), cat("Cat"), cat("Dog")];
    await expectVerdicts(schema, { version, components: PETS }, good, [dog("c"), cat(1), dog("Dog")]);
  });

  test("a parent stands for the child that is named", async () => {
    const kitten = `Kitten: {allOf: [${ref("Cat")}, {required: [age]}]}`;
    const parent = `Pet: {type: object, required: [kind], properties: {name: {type: string}}, ${by("hound: Dog")}}`;
    const options = { version, components: [parent, kitten, ...CHILDREN] };
    const good = [cat("Cat"), dog("hound"), cat("Kitten", { age: 0 }), { kind: "Pet" }];
    const bad = [dog("Cat"), cat("hound"), cat("Kitten"), cat("Cat", { name: 1 }), cat("Bird"), {}, 1];
    for (const schema of [ref("Pet"), `{allOf: [${ref("Pet")}], description: a}`]) {
      await expectVerdicts(schema, options, good, bad);
    }
    await expectVerdicts(ref("Cat"), options, [cat("Cat"), cat("cat")], [cat("Dog"), cat("Kitten"), dog("Dog")]);
    await expectVerdicts(`{oneOf: ${BOTH}}`, options, [cat("Cat"), dog("Dog")], [dog("Cat")]);
  });

  test("a parent may also list its children", async () => {
    const components = [`Pet: {oneOf: ${BOTH}, properties: {name: {type: string}}, ${by()}}`, ...CHILDREN];
    const bad = [dog("Cat"), cat("Cat", { name: 1 })];
    for (const name of ["Pet", "Cat"]) await expectVerdicts(ref(name), { version, components }, [cat("Cat")], bad);
  });

  test("schemas that list their own values need no mapping", async () => {
    const own = (value, field) => `{required: [${field}], properties: {kind: {enum: [${value}]}}}`;
    const [good, bad] = [
      [cat("cat"), dog("dog")],
      [dog("cat"), cat("bird")],
    ];
    const union = `{oneOf: [${ref("Cat")}, ${own("dog", "bark")}], ${by()}}`;
    await expectVerdicts(union, { version, components: [`Cat: ${own("cat", "lives")}`] }, good, bad);
    const components = [
      `Pet: {${by()}}`,
      `Cat: {allOf: [${ref("Pet")}, ${own("cat", "lives")}]}`,
      `Dog: {allOf: [${ref("Pet")}, ${own("dog", "bark")}]}`,
    ];
    await expectVerdicts(ref("Pet"), { version, components }, good, bad);
  });
});

test("null is allowed where the union allows it", async () => {
  const old = { version: "3.0.3", components: PETS };
  await expectVerdicts(`{nullable: true, oneOf: ${BOTH}, ${by()}}`, old, [null], [dog("Cat")]);
  await expectVerdicts(`{oneOf: [${ref("Cat")}, {type: "null"}], ${by()}}`, { components: PETS }, [null], [1]);
});

test("unions may be nested, and be in files of their own", async () => {
  const files = {
    "pets.yml": `{oneOf: [{$ref: Cat.yml}, {$ref: dog.yml}], ${by("d: ./dog.yml")}}`,
    "Cat.yml": "required: [lives]",
    "dog.yml": "required: [bark]",
  };
  const schema = `{oneOf: [{$ref: pets.yml}], ${by("Cat: pets.yml")}}`;
  await expectVerdicts(schema, { files }, [cat("Cat"), dog("d")], [dog("Cat"), cat("d"), cat("Bird")]);
});

test("a breach is about the named schema alone", async () => {
  const { breachOf } = await contractWith(`{oneOf: ${BOTH}, ${by()}}`, { components: PETS });
  expect(breachOf({ kind: "Cat" })).toMatch(/document: body must have required property 'lives' \(api.yml:7\)$/);
  expect(breachOf(cat("Bird"))).toMatch(/document: body.kind must name one of .*"Cat".*"Dog" \(api.yml:4\)$/);
});

test("a long chain of children is checked once", async () => {
  const { passes } = await contractWith(ref("Pet"), { components: [`Pet: {${by()}}`, ...CHILDREN] });
  const chain = (last) => Array.from({ length: 900 }).reduce((friend) => cat("Cat", { friend }), last);
  expect([passes(chain(cat("Cat"))), passes(chain(dog("Cat")))]).toEqual([true, false]);
});

test("a mapping that leads nowhere gives a warning, until its file is there", async () => {
  const root = folderWith({ "api.yml": documentWith(`{oneOf: ${BOTH}, ${by("c: c.yml")}}`, { components: PETS }) });
  let kept;
  const host = { ...hostFor(root), derivedStore: () => ({ get: () => kept, set: (...args) => (kept = args[2]) }) };
  expect((await loadContract("api.yml", host)).warnings).toMatchObject([{ file: "api.yml", line: 4 }]);
  writeFileSync(join(root, "c.yml"), "type: object");
  expect((await loadContract("api.yml", host)).warnings).toEqual([]);
});
