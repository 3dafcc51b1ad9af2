// A parent with a discriminator, and children that have it in their `allOf`.
import { describe, expect, test } from "bun:test";
import { load } from "./load.js";
import { int, object, plain, ref, string } from "./shapes.js";

const Pet = object(
  { kind: string, name: string, "size?": { enum: ["s", "l"] } },
  { discriminator: { propertyName: "kind" } },
);
const child = (parent, fields) => ({ allOf: [ref(parent), object(fields)] });
const family = {
  Pet,
  Cat: child("Pet", { lives: int }),
  Dog: { allOf: [ref("Pet"), ref("Barker")] },
  Puppy: object({ weeks: int }, ref("Dog")),
  Barker: object({ "bark?": string }),
  Alias: ref("Pet"),
  MaybePet: { allOf: [ref("Pet")], nullable: true },
  Owner: object({ pet: ref("Pet") }),
};
const dog = { kind: "Dog", name: "Rex", bark: "w" };
const puppy = { ...dog, kind: "Puppy", weeks: 3 };
const roundTrip = (codec, json) => codec.encode(codec.decode(json).unwrap());
const withMapping = (mapping) => ({ ...Pet, discriminator: { propertyName: "kind", mapping } });

test("in edition 1 the parent stays a struct, and keeps its children's fields", () => {
  const { api, text, warnings } = load({ $defs: family });
  expect(roundTrip(api.Owner, { pet: puppy })).toEqual({ pet: puppy });
  expect(api.Pet.decode({ ...dog, other: 1 }).unwrap()).toEqual(dog);
  expect(text).toContain(
    "export type Pet = { kind: string; name: string; size?: PetSize | undefined };",
  );
  expect(warnings).toEqual([
    "#/$defs/Pet/discriminator: the children's fields are kept, but not checked: --edition 2 makes this a tagged enum",
  ]);
});

test("in edition 1 a child's fields stay its own", () => {
  const { api, text } = load({ $defs: family });
  expect(api.Dog.decode(dog).unwrap()).toEqual({
    pet: { kind: "Dog", name: "Rex" },
    barker: { bark: "w" },
  });
  expect(text).toContain("export type Dog = { pet: Pet; barker: Barker };");
});

test.each([
  ["nullable", { nullable: true }, dog],
  ["open", { additionalProperties: true }, { kind: "Dog", name: "Rex", rest: { bark: "w" } }],
  ["flattening a struct of the field's name", ref("Bark"), { kind: "Dog", name: "Rex", bark: {} }],
])("in edition 1 a parent may be %s", (_, more, value) => {
  const $defs = {
    Pet: { ...Pet, ...more },
    Dog: child("Pet", { bark: string }),
    Bark: object({ "loud?": int }),
  };
  expect(load({ $defs }).api.Pet.decode(dog).unwrap()).toEqual(value);
});

test("in edition 1 the parent's enums keep their names where a child comes first", () => {
  const $defs = {
    Pet: { ...Pet, properties: { best: ref("Dog"), ...Pet.properties } },
    Dog: child("Pet", { bark: string }),
  };
  const { api, text } = load({ $defs });
  expect(Object.keys(api).sort()).toEqual(["Dog", "Pet", "PetSize"]);
  expect(roundTrip(api.Pet, { ...dog, size: "s", best: dog })).toEqual({
    ...dog,
    size: "s",
    best: dog,
  });
  expect(text).toContain("export type Dog = { bark: string; pet: Pet };");
  expect(api.Dog.decode(dog).unwrap().pet).toEqual({ kind: "Dog", name: "Rex" });
});

test("in edition 2 the parent is an enum of all that extend it", () => {
  const { api, warnings } = load({ $defs: family }, { edition: 2 });
  expect([api.Pet.self._.keys, warnings]).toEqual([["Cat", "Dog", "Puppy"], []]);
  expect(plain(api.Alias.decode(dog).unwrap())).toEqual({
    tag: "Dog",
    data: { name: "Rex", barker: { bark: "w" } },
  });
  expect(roundTrip(api.Owner, { pet: puppy })).toEqual({ pet: puppy });
  expect(roundTrip(api.MaybePet, dog)).toEqual(dog);
  expect(roundTrip(api.Puppy, puppy)).toEqual(puppy);
  expect(api.Cat.decode({ kind: "Cat", name: "Tom", lives: 9 }).unwrap()).toEqual({
    kind: "Cat",
    name: "Tom",
    lives: 9,
  });
  expect(api.Pet.decode({ kind: "Cat", name: "Tom" }).unwrapErr().path).toEqual(["lives"]);
});

test("in edition 2 a mapping may add the parent itself, or a schema that does not extend it", () => {
  const mapping = { pet: "Pet", dog: "Dog", fish: "#/$defs/Fish", gone: "Gone" };
  const $defs = {
    Pet: withMapping(mapping),
    Dog: child("Pet", { bark: string }),
    Fish: object({ fins: int }),
  };
  const { api, warnings } = load({ $defs }, { edition: 2 });
  expect(api.Pet.self._.keys).toEqual(["Dog", "Pet", "Fish"]);
  expect(roundTrip(api.Pet, { kind: "pet", name: "Rex" })).toEqual({ kind: "pet", name: "Rex" });
  expect(warnings).toEqual([
    "#/$defs/Pet/discriminator/mapping/gone: it is not used: Gone is no member",
  ]);
});

test("in edition 2 a child may repeat the discriminator, and is then an enum of its own children alone", () => {
  const { discriminator } = withMapping({ cat: "Cat", Dog: "Dog" });
  const $defs = {
    ...family,
    Cat: { ...family.Cat, discriminator },
    Dog: { ...family.Dog, discriminator: { propertyName: "kind" } },
    Kitten: { ...child("Tabby", {}), discriminator },
    Tabby: child("Pet", {}),
  };
  const { api, warnings } = load({ $defs }, { edition: 2 });
  expect([api.Cat.self, api.Kitten.self, api.Dog.self._.keys, warnings]).toEqual([
    undefined,
    undefined,
    ["Puppy"],
    [],
  ]);
  expect([dog, puppy].map((json) => roundTrip(api.Pet, json))).toEqual([dog, puppy]);
});

test("a warning about the children has the discriminator's place", () => {
  const $defs = { Pet, Cat: family.Cat };
  const flattened = object(
    {},
    { allOf: [ref("Pet"), { oneOf: [object({ a: int }), object({ b: int })] }] },
  );
  const { warnings } = load(
    { $defs: { ...$defs, Holder: object({ flattened }) } },
    { edition: 2, open: true },
  );
  expect(warnings).toContainEqual(
    expect.stringContaining("#/$defs/Pet/discriminator: this enum stays closed"),
  );
});

test("in edition 1 a copy of the parent does not take the name of an enum that comes before it", () => {
  const size = (values) => ({ enum: values });
  const $defs = {
    Pet: object(
      { kind: string, "best?": ref("Dog"), "other?": ref("PetS"), s_ize: size(["s", "l"]) },
      { discriminator: Pet.discriminator },
    ),
    Dog: child("Pet", { bark: string }),
    PetS: object({ ize: size([1, 2]) }),
  };
  const { api } = load({ $defs });
  expect([api.PetSIze.self._.keys, api.PetSIze2.self._.keys]).toEqual([
    ["V1", "V2"],
    ["S", "L"],
  ]);
  expect(api.Dog.decode({ ...dog, s_ize: "s", weeks: 1 }).unwrap().pet.s_ize.tag).toBe("S");
});

test("--only does not read a broken definition in its search for children", () => {
  const $defs = { ...family, Broken: child("Nowhere", {}) };
  expect(load({ $defs }, { edition: 2, only: ["Pet"] }).api.Pet.self._.keys).toHaveLength(3);
});

test.each([1, 2])(
  "in edition %i a parent's list may hold itself, and children written in place",
  (edition) => {
    const cat = { allOf: [ref("Pet"), object({ kind: { const: "cat" }, lives: int })] };
    const $defs = {
      Pet: { ...Pet, anyOf: [cat, ref("Dog"), ref("Pet")] },
      Dog: child("Pet", { bark: string }),
    };
    const { api } = load({ $defs }, { edition });
    for (const json of [dog, { kind: "cat", name: "Tom", lives: 9 }, { kind: "Pet", name: "Al" }]) {
      expect(roundTrip(api.Pet, json)).toEqual(json);
    }
  },
);

describe.each([1, 2])("in edition %i, a child's fields are kept", (edition) => {
  const apiOf = (more) => load({ $defs: { ...family, ...more } }, { edition }).api;

  test("by a described reference to the parent, which is no child", () => {
    const api = apiOf({
      Favourite: { allOf: [ref("Pet")], description: "The best." },
      Fish: { type: "object", allOf: [ref("Pet")] },
    });
    expect(roundTrip(api.Favourite, dog)).toEqual(dog);
    expect(api.Pet.self?._.keys).toEqual(
      edition === 1 ? undefined : ["Cat", "Dog", "Fish", "Puppy"],
    );
  });

  test("by a parent whose discriminator is in a part", () => {
    const api = apiOf({
      Pet: {
        allOf: [ref("Named"), object({ kind: string }, { discriminator: Pet.discriminator })],
      },
      Named: object({ name: string }),
    });
    expect(roundTrip(api.Pet, puppy)).toEqual(puppy);
  });

  test("by a class in the middle", () => {
    expect(roundTrip(apiOf({}).Dog, puppy)).toEqual(puppy);
  });

  test.each([{ required: ["name"] }, object({ "id?": int })])(
    "by a field that extends the parent with %j",
    (more) => {
      const api = apiOf({ Owner: object({ pet: { allOf: [ref("Pet"), more] } }) });
      expect(roundTrip(api.Owner, { pet: dog })).toEqual({ pet: dog });
    },
  );

  test("by a child that the parent does not list", () => {
    const api = apiOf({ Pet: { ...Pet, oneOf: [ref("Dog")] } });
    const cat = { kind: "Cat", name: "Tom", lives: 9 };
    expect(roundTrip(api.Cat, cat)).toEqual(cat);
  });

  test("only under a discriminator", () => {
    const { discriminator, ...plainPet } = Pet;
    expect(roundTrip(apiOf({ Pet: plainPet }).Dog, puppy)).toEqual({ ...dog, kind: "Puppy" });
  });
});

test("a union with a discriminator can be extended by what is not its member", () => {
  const Either = {
    oneOf: [object({ kind: { const: "a" } }), object({ kind: { const: "b" } })],
    discriminator: Pet.discriminator,
  };
  const { api } = load({ $defs: { Either, More: child("Either", { id: int }) } });
  expect(api.More.decode({ kind: "b", id: 1 }).unwrap().either.tag).toBe("B");
});
